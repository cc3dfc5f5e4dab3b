package dev.odeon.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads tables of published numbers. Numbers are decimals or fractions separated by white space,
 * and a semicolon ends each row of a matrix.
 */
public final class Coefficients {
  private Coefficients() {}

  public static double[] vector(String text) {
    List<String> words = words(text);
    double[] values = new double[words.size()];
    for (int i = 0; i < values.length; i++) {
      String word = words.get(i);
      int slash = word.indexOf('/');
      values[i] =
          slash < 0
              ? Double.parseDouble(word)
              : Double.parseDouble(word.substring(0, slash))
                  / Double.parseDouble(word.substring(slash + 1));
    }
    return values;
  }

  public static double[][] matrix(String text) {
    List<String> rows = rows(text);
    double[][] matrix = new double[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = vector(rows.get(i));
    }
    return matrix;
  }

  /** Reads a matrix to 34 digits, for tables that cancel when they are transformed. */
  public static BigDecimal[][] exactMatrix(String text) {
    List<String> rows = rows(text);
    BigDecimal[][] matrix = new BigDecimal[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      List<String> words = words(rows.get(i));
      matrix[i] = new BigDecimal[words.size()];
      for (int j = 0; j < words.size(); j++) {
        matrix[i][j] = exact(words.get(j));
      }
    }
    return matrix;
  }

  /** Returns a kernel's key: its contract, with version, and a digest of its coefficients. */
  public static String kernelKey(String contract, double[][]... tables) {
    long digest = 0;
    for (double[][] table : tables) {
      for (double[] row : table) {
        digest = mix(digest, row.length);
        for (double value : row) {
          digest = mix(digest, Double.doubleToLongBits(value));
        }
      }
    }
    return contract + "/" + Long.toHexString(digest);
  }

  private static long mix(long digest, long value) {
    long product = (digest ^ value) * 0x9E3779B97F4A7C15L;
    return (product ^ (product >>> 29)) + 1;
  }

  private static BigDecimal exact(String word) {
    int slash = word.indexOf('/');
    if (slash < 0) {
      return new BigDecimal(word);
    }
    return new BigDecimal(word.substring(0, slash))
        .divide(new BigDecimal(word.substring(slash + 1)), MathContext.DECIMAL128);
  }

  /** Splits a text at its semicolons. */
  public static List<String> rows(String text) {
    List<String> rows = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(';'); end >= 0; end = text.indexOf(';', start)) {
      rows.add(text.substring(start, end));
      start = end + 1;
    }
    return rows;
  }

  /** Splits a text at its white space. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (var tokens = new java.util.StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }
}
