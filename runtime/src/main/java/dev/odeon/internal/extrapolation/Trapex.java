package dev.odeon.internal.extrapolation;

import dev.odeon.internal.extrapolation.OrderControl.Verdict;
import dev.odeon.method.Extrapolation.Control;
import dev.odeon.method.Extrapolation.Sequence;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One run of adaptive Romberg quadrature: trapezoidal sums on the Bulirsch sequence, under
 * Deuflhard's control.
 *
 * <p>Unlike the paper, it estimates the error from successive diagonal entries. The last correction
 * in a row is hundreds of times smaller, and at a kink or a jump so much too small.
 */
public final class Trapex {
  private static final int MIN_ROWS = 4;
  private static final int MAX_ROWS = 10;
  private static final int[] SUBSTEPS = Arrays.copyOf(Sequences.of(Sequence.BULIRSCH, 2), MAX_ROWS);
  private static final double[][] FACTORS = Expansion.EVEN_POWERS.factors(SUBSTEPS);

  /**
   * As a fraction of the interval. The bound keeps a peak from being missed after a flat stretch,
   * and is irrational so that the points don't all meet a periodic integrand in the same phase.
   */
  private static final double LONGEST_PIECE = (Math.sqrt(5) - 1) / 20;

  private final DoubleUnaryOperator integrand;
  private final double relativeTolerance;
  private final double absoluteTolerance;
  private final Table table = new Table(FACTORS, false, 1);
  private final OrderControl control;

  /** For each row, the sum over the points that no earlier row has. */
  private final double[] newSums = new double[MAX_ROWS];

  private final double[] trapezoidalSum = new double[1];
  private double position;
  private double startValue;
  private double endValue;
  private double sum;
  private double compensation;
  private double errorEstimate;
  private long evaluations;
  private int rows;
  private double pieceError;

  public Trapex(DoubleUnaryOperator integrand, double relativeTolerance, double absoluteTolerance) {
    this.integrand = integrand;
    this.relativeTolerance = relativeTolerance;
    this.absoluteTolerance = absoluteTolerance;
    double[] work = new double[MAX_ROWS + 1];
    for (int row = 1; row <= MAX_ROWS; row++) {
      work[row] = work[row - 1];
      for (int i = 1; i <= SUBSTEPS[row - 1]; i++) {
        work[row] += isNew(i, SUBSTEPS[row - 1]) ? 1 : 0;
      }
    }

    control =
        new DeuflhardControl(
            new Rows(Expansion.EVEN_POWERS, SUBSTEPS, work, MIN_ROWS, relativeTolerance),
            Tuning.DEFAULT.completedFor(Control.DEUFLHARD, false));
    control.restart();
  }

  /** Integrates as far as it can, and returns why that isn't to the end, or null. */
  public @Nullable String integrate(double from, double to, double maxStep, long maxEvaluations) {
    position = from;
    if (from == to) {
      return null;
    }
    startValue = evaluate(from);
    if (!Double.isFinite(startValue)) {
      return "the integrand is " + startValue + " there; substitute the singularity away";
    }
    double longest = Math.min(maxStep, Math.abs(to - from) * LONGEST_PIECE);
    double h = longest;
    while (position != to) {
      if (evaluations >= maxEvaluations) {
        return "it has used up maxEvaluations, " + maxEvaluations;
      }
      double length = Math.max(Math.min(Math.abs(h), longest), Math.ulp(position));
      boolean isLast = length * control.stretch() >= Math.abs(to - position);
      double end = isLast ? to : position + Math.copySign(length, to - from);
      h = end - position;
      if (attempt(end)) {
        add(table.result()[0]);
        position = end;
        startValue = endValue;
        h = control.accept(h, rows, Double.POSITIVE_INFINITY);
      } else if (Math.abs(h) <= 2 * Math.ulp(position)) {
        return Double.isFinite(pieceError)
            ? "the integrand is singular there, or jumps by more than the tolerance allows"
            : "the integrand or its integral isn't finite just beyond";
      } else {
        h = Double.isFinite(pieceError) ? control.reject(h, rows) : control.shrink(h, 0.25);
      }
    }
    return null;
  }

  public double position() {
    return position;
  }

  public double value() {
    return sum;
  }

  public double errorEstimate() {
    return errorEstimate;
  }

  public long evaluations() {
    return evaluations;
  }

  /** Builds the table of the piece up to {@code end}, and returns whether it converged. */
  private boolean attempt(double end) {
    double h = end - position;
    control.begin(h);
    table.clear();
    endValue = evaluate(end);
    double before = 0;
    double lastChange = 0;
    double expected = 0;
    for (rows = 1; ; rows++) {
      addRow(h);
      double piece = table.result()[0];
      double change = Double.isFinite(sum + piece) ? Math.abs(piece - before) : Double.NaN;
      // A change far below the trend of the last two is likely to be a coincidence.
      pieceError = Math.max(change, expected);
      expected = rows > 2 && change < lastChange ? change * (change / lastChange) : change;
      lastChange = change;
      before = piece;
      if (!Double.isFinite(pieceError)) {
        return false;
      }
      double size = Math.max(Math.abs(sum), Math.abs(piece));
      double tolerance = Math.max(absoluteTolerance + relativeTolerance * size, Double.MIN_NORMAL);
      Verdict verdict = rows == 1 ? Verdict.CONTINUE : control.judge(rows, pieceError / tolerance);
      if (verdict != Verdict.CONTINUE) {
        return verdict == Verdict.CONVERGED;
      }
    }
  }

  /** The divisors of a number of the sequence are in the sequence, so no point is needed twice. */
  private void addRow(double h) {
    int n = SUBSTEPS[rows - 1];
    double fresh = rows == 1 ? startValue / 2 + endValue / 2 : 0;
    for (int i = 1; i < n; i++) {
      if (isNew(i, n)) {
        fresh += evaluate(position + h * ((double) i / n));
      }
    }
    newSums[rows - 1] = fresh;
    double all = 0;
    for (int j = 0; j < rows; j++) {
      all += n % SUBSTEPS[j] == 0 ? newSums[j] : 0;
    }
    trapezoidalSum[0] = all / n * h;
    table.add(trapezoidalSum);
  }

  /** Whether {@code i / n} is in lowest terms, where n has no prime factors but 2 and 3. */
  private static boolean isNew(int i, int n) {
    return (n % 2 != 0 || i % 2 != 0) && (n % 3 != 0 || i % 3 != 0);
  }

  private void add(double piece) {
    double corrected = piece + compensation;
    double next = sum + corrected;
    compensation = corrected - (next - sum);
    sum = next;
    errorEstimate += pieceError + 4 * Math.ulp(piece);
  }

  private double evaluate(double x) {
    evaluations++;
    return integrand.applyAsDouble(x);
  }
}
