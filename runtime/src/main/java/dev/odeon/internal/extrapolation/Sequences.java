package dev.odeon.internal.extrapolation;

import dev.odeon.method.Extrapolation.Sequence;

/** The named sequences of substep counts. */
final class Sequences {
  /** The most rows of any table. */
  static final int MAX_ROWS = 16;

  /** The most substeps in a row. */
  static final int MAX_SUBSTEPS = 1 << 16;

  private Sequences() {}

  /** Returns the first {@link #MAX_ROWS} numbers, for an expansion in powers of that spacing. */
  static int[] of(Sequence sequence, int spacing) {
    int[] n = new int[MAX_ROWS];
    for (int j = 0; j < n.length; j++) {
      n[j] =
          switch (sequence) {
            case HARMONIC -> j + 1;
            case SUBHARMONIC -> j + 2;
            case DOUBLE_HARMONIC -> 2 * (j + 1);
            case ROMBERG -> 1 << j;
            case BULIRSCH -> j < 3 ? j + 1 : 2 * n[j - 2];
            case BADER_DEUFLHARD -> j == 0 ? 2 : nextOfBaderDeuflhard(n[j - 1]);
            case OPTIMAL_ROUNDING ->
                j == 0 ? 1 : (int) Math.ceil(n[j - 1] * (spacing == 1 ? 2 : Math.sqrt(2)));
          };
    }
    return n;
  }

  /** The least number that leaves 2 on division by 4 and is at least 7/5 of the one before. */
  private static int nextOfBaderDeuflhard(int before) {
    int next = before + 4;
    while (5 * next < 7 * before) {
      next += 4;
    }
    return next;
  }
}
