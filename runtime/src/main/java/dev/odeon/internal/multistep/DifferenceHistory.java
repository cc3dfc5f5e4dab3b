package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * Past slopes as modified divided differences, and the Adams formulas on them, in the notation of
 * Sofroniou and Knapp's section on Adams methods:
 *
 * <pre>phi[j] = (t[n] - t[n-1]) ... (t[n] - t[n-j]) f[t[n], ..., t[n-j]]</pre>
 *
 * <p>A step with k differences extrapolates the slope to {@code sum of beta[j] phi[j]}. The defect
 * is what {@code f} at the step's end exceeds that by, and is the next {@code phi[k]}.
 */
final class DifferenceHistory {
  private final StepContext context;
  private final Mesh mesh;
  private final double[][] phi;
  private final double[] extrapolated;
  private final double[] defect;
  private final double[] point;
  private final double[] beta = new double[StepPolynomial.SIZE];
  private final double[] g = new double[StepPolynomial.SIZE];
  private final double[] weights = new double[StepPolynomial.SIZE];

  /** Entry i is the inverse of the time from point i to the step's end, in spans. */
  private final double[] alpha = new double[StepPolynomial.SIZE];

  private final double[][] termWeights = new double[StepPolynomial.SIZE][StepPolynomial.SIZE];
  private final StepPolynomial basis = new StepPolynomial();
  private int count;
  private boolean current;

  DifferenceHistory(StepContext context, Mesh mesh, int maxCount) {
    this.context = context;
    this.mesh = mesh;
    int n = context.dimension();
    phi = new double[maxCount + 2][n];
    extrapolated = new double[n];
    defect = new double[n];
    point = new double[n];
  }

  double[] difference(int j) {
    return phi[j];
  }

  double[] defect() {
    return defect;
  }

  /** Returns the weight of {@code phi[j]} at the step's end in the integral over the span. */
  double weight(int j) {
    return g[j];
  }

  /** Returns the factor that turns the new {@code phi[j]} into term j of the slope's expansion. */
  double termFactor(int j) {
    double product = 1;
    for (int i = 0; i < j; i++) {
      product *= alpha[i];
    }
    return product;
  }

  /** Says that the slope at the newest point is yet to be evaluated, or must be so again. */
  void invalidateSlope() {
    current = false;
  }

  /** Makes sure of the slope at the newest point, if that is where {@code (t, y)} lies. */
  void refresh(double t, double[] y) {
    if (!current && mesh.lead() == 0) {
      context.rhs(t, y, defect);
      // Every difference holds the newest slope with weight 1.
      Vectors.addScaled(defect, -1, phi[0], point);
      for (int j = 1; j <= Math.min(mesh.steps(), phi.length - 1); j++) {
        Vectors.addScaled(phi[j], 1, point, phi[j]);
      }
      Vectors.copy(defect, phi[0]);
    }
    current = true;
  }

  /** Extrapolates the slope from k differences over {@code span} from the newest point. */
  void extrapolate(int k, double span) {
    count = k;
    beta[0] = 1;
    for (int j = 0; j <= k; j++) {
      double distance = span + mesh.age(j);
      alpha[j] = distance == span ? 1 : span / distance;
      beta[j + 1] = j < mesh.steps() ? beta[j] * (distance / mesh.age(j + 1)) : 0;
    }
    Columns.combine(beta, phi, 0, k - 1, extrapolated);
  }

  /** Writes the Adams-Bashforth increment of order k for the caller's step of size {@code h}. */
  void predict(int k, double h, double[] increment) {
    extrapolate(k, mesh.span(h));
    integrateBasis(mesh.lead() == 0 ? 1 : h / mesh.span(h));
    for (int j = 0; j < k; j++) {
      weights[j] = h * g[j] * beta[j];
    }
    Columns.combine(weights, phi, 0, k - 1, increment);
    if (mesh.lead() != 0) {
      // The corrector also makes up for the stretch that was coasted.
      integrateBasis(1);
    }
  }

  /** Evaluates {@code f} at the step's end, which gives the defect. */
  void evaluate(double endTime, double[] y, double[] increment) {
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(endTime, point, defect);
    Vectors.addScaled(defect, -1, extrapolated, defect);
  }

  /** Takes the extrapolated slope plus the defect as that of a new point, and moves the mesh. */
  void advance(double span) {
    Columns.sum(1, defect, -beta[count], phi[count], phi[count + 1]);
    Vectors.copy(defect, phi[count]);
    for (int j = count - 1; j >= 0; j--) {
      Vectors.addScaled(phi[j + 1], beta[j], phi[j], phi[j]);
    }
    mesh.advance(span);
  }

  /** Adds a point where the caller stands, with the slope that k differences give there. */
  void catchUp(int k) {
    extrapolate(k, mesh.lead());
    Arrays.fill(defect, 0);
    advance(mesh.lead());
  }

  /**
   * Shapes the dense output of the last prediction.
   *
   * @param corrected whether to include the defect
   */
  void interpolate(double h, boolean corrected, Interpolant out) {
    int last = corrected ? count : count - 1;
    double covered = h / mesh.span(h);
    basis.set(1);
    for (int j = 1; j <= last; j++) {
      basis.multiply(1 - alpha[j - 1] * covered, 1);
      basis.writeIntegralTerms(j < count ? h * beta[j] : h, termWeights, j);
    }
    double[] beyond = phi[count];
    phi[count] = defect;
    double[][] terms = out.terms(last);
    for (int m = 0; m < last; m++) {
      Columns.combine(termWeights[m], phi, m + 1, last, terms[m]);
    }
    phi[count] = beyond;
  }

  /** Forgets all points. Differences that aren't known count as zero. */
  void clear() {
    for (double[] difference : phi) {
      Arrays.fill(difference, 0);
    }
    mesh.clear();
    current = false;
  }

  void keep(Memory memory) {
    memory.keep(phi);
    mesh.keep(memory);
    current = memory.keep(current);
  }

  /**
   * Finds the means of Newton's polynomials, each 1 at the step's end, over the span's last part.
   */
  private void integrateBasis(double covered) {
    basis.set(1);
    g[0] = 1;
    for (int j = 1; j <= count; j++) {
      basis.multiply(1 - alpha[j - 1] * covered, 1);
      g[j] = basis.mean();
    }
  }
}
