package dev.odeon.internal.linear;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;

/** Forward differences, with one evaluation per colour of the pattern. */
public final class DifferencedJacobian {
  private static final double RELATIVE_STEP = Math.sqrt(Math.ulp(1.0));

  /** The rounding error of a difference, relative to the terms of its row. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** A variable below this fraction of the largest loses too many digits in a sum with it. */
  private static final double SMALL = 1e-2;

  /** The share of its terms by which a row may differ between the two sides and count as smooth. */
  private static final double SMOOTH = 1e-2;

  /** A row counts as held if so many increments would undo its value. */
  private static final double HELD = 100;

  /** The same where a kink is suspected: every row whose difference is more than rounding. */
  private static final double HELD_IF_SUSPECTED = 1e12;

  private final VectorField rhs;
  private final Sparsity pattern;
  private final Coordinates coordinates;
  private final int[][] columnsOfColour;
  private final int[][] entriesOfColour;
  private final double[] point;
  private final double[] shifted;
  private final double[] inverseSteps;
  private final double[] rowTerms;
  private final double[] widerScales;
  private final double[] backSteps;
  private final double[] mismatch;
  private final double[] halfForward;
  private final double[] halfBack;

  public DifferencedJacobian(VectorField rhs, Sparsity pattern) {
    this.rhs = rhs;
    this.pattern = pattern;
    int n = pattern.dimension();
    coordinates = Coordinates.of(pattern);
    int[] colours = pattern.colours();
    int colourCount = Arrays.stream(colours).max().orElse(0) + 1;
    columnsOfColour = Groups.of(n, colourCount, column -> colours[column]);
    entriesOfColour = Groups.of(pattern.size(), colourCount, e -> colours[pattern.column(e)]);
    point = new double[n];
    shifted = new double[n];
    inverseSteps = new double[n];
    rowTerms = new double[n];
    widerScales = new double[n];
    backSteps = new double[n];
    mismatch = new double[n];
    halfForward = new double[n];
    halfBack = new double[n];
  }

  /**
   * Writes the entries in the pattern's order.
   *
   * @param slope {@code f(t, y)}
   * @param scales each variable's magnitude, of which its increment is a small fraction
   */
  public void evaluate(double t, double[] y, double[] slope, double[] scales, double[] values) {
    Vectors.copy(y, point);
    for (int colour = 0; colour < columnsOfColour.length; colour++) {
      // Away from zero first, so as to stay in the domain of a root or a logarithm.
      shift(t, y, scales, colour, 1);
      if (!divide(slope, colour, false, values)) {
        shift(t, y, scales, colour, -1);
        divide(slope, colour, true, values);
      }
    }
  }

  /**
   * Improves the entries of small variables in rows with large terms, such as that of a trace
   * species in a conservation law. Rounding may have erased them, and an algebraic equation has
   * nothing else to determine its variable by. They are differenced again on the largest variable's
   * scale, and the new value counts where it lies within the rounding error of the old.
   */
  void refine(double t, double[] y, double[] slope, double[] scales, double[] values) {
    double largest = 0;
    for (int i = 0; i < y.length; i++) {
      largest = Math.max(largest, scales[i]);
      rowTerms[i] = Math.abs(slope[i]);
    }
    for (int entry = 0; entry < values.length; entry++) {
      rowTerms[coordinates.rows[entry]] += Math.abs(values[entry] * y[coordinates.columns[entry]]);
    }
    Arrays.fill(widerScales, largest);
    for (int colour = 0; colour < columnsOfColour.length; colour++) {
      if (hasScaleBelow(SMALL * largest, scales, colour)) {
        shift(t, y, widerScales, colour, 1);
        for (int entry : entriesOfColour[colour]) {
          int row = coordinates.rows[entry];
          int column = coordinates.columns[entry];
          double wider = (shifted[row] - slope[row]) * inverseSteps[column];
          double noise = ROUNDING * rowTerms[row] / (RELATIVE_STEP * scales[column]);
          if (Math.abs(wider - values[entry]) <= noise) {
            values[entry] = wider;
          }
        }
      }
    }
  }

  /**
   * Mends entries whose difference reached across a kink. A stiff contact holds its variable nearer
   * to the kink than the increment, and a Jacobian from the wrong side would never let it go. So
   * where a row is held that near to rest, one evaluation looks at the other side of all variables.
   * If that disagrees, each entry of the row comes from the side on which {@code f} is straighter.
   *
   * @param suspected whether to look in other rows too: a difference that barely reaches a kink has
   *     a small share of the stiffness beyond, which is still enough to hide an error
   */
  void mendKinks(
      double t, double[] y, double[] slope, double[] scales, double[] values, boolean suspected) {
    for (int i = 0; i < y.length; i++) {
      double step = RELATIVE_STEP * scales[i];
      // Going back must not cross zero, and a kink at zero lies behind the forward difference.
      backSteps[i] = step < Math.abs(y[i]) ? (y[i] - Math.copySign(step, y[i])) - y[i] : 0;
    }
    if (!findKinkedRows(t, y, slope, values, suspected ? HELD_IF_SUSPECTED : HELD)) {
      return;
    }
    for (int colour = 0; colour < columnsOfColour.length; colour++) {
      goBack(t, y, colour, -0.5, halfForward);
      goBack(t, y, colour, 0.5, halfBack);
      goBack(t, y, colour, 1, shifted);
      for (int entry : entriesOfColour[colour]) {
        int row = coordinates.rows[entry];
        int column = coordinates.columns[entry];
        if (mismatch[row] != 0 && backSteps[column] != 0) {
          double back = (shifted[row] - slope[row]) / backSteps[column];
          double forwardBend =
              Math.abs(quotient(halfForward[row] - slope[row], y, column, -0.5) - values[entry]);
          double backBend = Math.abs(quotient(halfBack[row] - slope[row], y, column, 0.5) - back);
          // On the kink itself the softer side errs toward a rejected step, not toward a wrong one.
          if (backBend + ROUNDING * Math.abs(back)
              < forwardBend + ROUNDING * Math.abs(values[entry])) {
            values[entry] = back;
          }
        }
      }
    }
  }

  /** Leaves a mismatch other than 0 in the rows with a kink, and returns whether there are any. */
  private boolean findKinkedRows(
      double t, double[] y, double[] slope, double[] values, double increments) {
    boolean held = false;
    for (int row = 0, entry = 0; row < y.length; row++) {
      double terms = 0;
      double expected = slope[row];
      for (int end = pattern.rowStart(row + 1); entry < end; entry++) {
        double term = values[entry] * backSteps[coordinates.columns[entry]];
        terms += Math.abs(term);
        expected += term;
      }
      rowTerms[row] = terms;
      mismatch[row] = expected;
      held |= Math.abs(slope[row]) < increments * terms;
    }
    if (!held) {
      return false;
    }
    Vectors.addScaled(y, 1, backSteps, halfBack);
    rhs.evaluate(t, halfBack, shifted);
    boolean kinked = false;
    for (int row = 0; row < y.length; row++) {
      boolean differs =
          Math.abs(slope[row]) < increments * rowTerms[row]
              && Math.abs(shifted[row] - mismatch[row]) > SMOOTH * rowTerms[row];
      mismatch[row] = differs ? 1 : 0;
      kinked |= differs;
    }
    return kinked;
  }

  private void goBack(double t, double[] y, int colour, double share, double[] out) {
    for (int column : columnsOfColour[colour]) {
      point[column] = y[column] + share * backSteps[column];
    }
    rhs.evaluate(t, point, out);
    for (int column : columnsOfColour[colour]) {
      point[column] = y[column];
    }
  }

  private double quotient(double change, double[] y, int column, double share) {
    return change / ((y[column] + share * backSteps[column]) - y[column]);
  }

  private boolean hasScaleBelow(double bound, double[] scales, int colour) {
    for (int column : columnsOfColour[colour]) {
      if (scales[column] < bound) {
        return true;
      }
    }
    return false;
  }

  private void shift(double t, double[] y, double[] scales, int colour, int side) {
    for (int column : columnsOfColour[colour]) {
      double step = RELATIVE_STEP * scales[column] + Double.MIN_NORMAL;
      point[column] = y[column] + (y[column] < 0 ? -side : side) * step;
      inverseSteps[column] = 1 / (point[column] - y[column]);
    }
    rhs.evaluate(t, point, shifted);
    for (int column : columnsOfColour[colour]) {
      point[column] = y[column];
    }
  }

  /** Columns of one colour may lie at opposite ends of their domains, so a retry only mends. */
  private boolean divide(double[] slope, int colour, boolean onlyMend, double[] values) {
    boolean finite = true;
    for (int entry : entriesOfColour[colour]) {
      if (!onlyMend || !Double.isFinite(values[entry])) {
        int row = coordinates.rows[entry];
        values[entry] = (shifted[row] - slope[row]) * inverseSteps[coordinates.columns[entry]];
        finite &= Double.isFinite(values[entry]);
      }
    }
    return finite;
  }
}
