package dev.odeon.delay;

import dev.odeon.internal.driver.Shaper;
import dev.odeon.internal.driver.Words;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Lets a step outlast a delay. Such a step reads its own dense output, so it starts from a guess
 * and is repeated on each new dense output until that settles. The stepper is rolled back in
 * between, and sees one attempt.
 */
final class OverlapStepper implements Stepper {
  /** The share of the tolerance that the iteration may leave as error. */
  private static final double SETTLED = 0.05;

  /** A change so far within the tolerance is taken without knowing how fast the changes fade. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final double ROUNDING = 8 * Math.ulp(1.0);
  private static final int MOST_PASSES = 10;

  /** Where a step can't be shortened, giving up ends the run. */
  private static final int MOST_FIXED_PASSES = 100;

  private static final double CEILING_GROWTH = 1.1;

  /** Where the dense outputs are compared, as fractions of the stretch that the step reads. */
  private static final double[] CHECKS = {0.15, 0.4, 0.7, 1};

  private final Stepper stepper;
  private final StepContext context;
  private final Past past;
  private final double shortestDelay;
  private final Shaper shaper;
  private final Predictor predictor;
  private final Words saved = new Words();
  private final Segment guess = new Segment(0);
  private final Interpolant shaped;
  private final double[] one;
  private final double[] other;

  /** A bound on the steps to propose, which rises slowly after the iteration has failed. */
  private double ceiling = Double.POSITIVE_INFINITY;

  // Of the last attempt.
  private boolean overlapped;
  private boolean unsettled;

  OverlapStepper(
      Stepper stepper, StepContext context, Method method, Past past, double shortestDelay) {
    this.stepper = stepper;
    this.context = context;
    this.past = past;
    this.shortestDelay = shortestDelay;
    shaper = new Shaper(context, method);
    predictor = new Predictor(context.dimension());
    shaped = new Interpolant(context.dimension());
    one = new double[context.dimension()];
    other = new double[context.dimension()];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    double blur = past.blur(t + h);
    overlapped = h > shortestDelay + blur || shortestDelay <= 4 * blur;
    unsettled = false;
    if (!overlapped) {
      past.suppose(null);
      return stepper.attempt(t, y, h, increment);
    }
    predictor.predict(past.steps, y, h, shaped);
    suppose(t, h);
    stepper.keep(saved.forSaving());
    return iterate(t, y, h, increment);
  }

  private double iterate(double t, double[] y, double h, double[] increment) {
    boolean adaptive = context.controlsError();
    double negligible = Math.max(NEGLIGIBLE, ROUNDING / context.relativeTolerance());
    double previous = 0;
    for (int pass = 1; pass <= (adaptive ? MOST_PASSES : MOST_FIXED_PASSES); pass++) {
      double error = stepper.attempt(t, y, h, increment);
      if (!(adaptive ? error <= 1 : error < Double.POSITIVE_INFINITY)) {
        return error;
      }
      shaped.begin(y, h, increment);
      shaper.shape(stepper, t, y, h, increment, shaped);
      double change = change(t, y, h, increment);
      suppose(t, h);
      // If the changes fade at the rate r, those still to come sum to r / (1 - r) times this one.
      double rate = change / previous;
      if (change <= negligible
          || (change <= 1 && rate < 1 && rate * change <= SETTLED * (1 - rate))) {
        return error;
      }
      stepper.keep(saved.forRestoring());
      if (!Double.isFinite(change) || (adaptive && pass > 2 && rate >= 1)) {
        break;
      }
      previous = change;
    }
    unsettled = true;
    context.explain("a step longer than a delay didn't settle, which a shorter one would");
    return Double.POSITIVE_INFINITY;
  }

  private void suppose(double t, double h) {
    guess.set(t, t + h, h, shaped, one);
    past.suppose(guess);
  }

  /** Returns how far the new dense output is from the one that the step read; 1 is on tolerance. */
  private double change(double t, double[] y, double h, double[] increment) {
    double largest = 0;
    for (double check : CHECKS) {
      double time = t + check * Math.max(0, h - shortestDelay);
      guess.evaluate(time, one);
      shaped.evaluate((time - t) / h, other);
      Vectors.addScaled(other, -1, one, other);
      largest = Math.max(largest, context.errorNorm(other, y, increment));
    }
    return largest;
  }

  @Override
  public double accept(double h) {
    ceiling *= CEILING_GROWTH;
    return Math.min(stepper.accept(h), ceiling);
  }

  @Override
  public double reject(double h) {
    past.suppose(null);
    if (!unsettled) {
      return stepper.reject(h);
    }
    ceiling = Math.max(h / 2, shortestDelay);
    return h / 2;
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (!overlapped) {
      return stepper.interpolate(t, y, h, increment, out);
    }
    int count = shaped.termCount();
    for (int m = 0; m < count; m++) {
      Vectors.copy(shaped.terms(count)[m], out.terms(count)[m]);
    }
    return true;
  }

  @Override
  public void restart() {
    past.suppose(null);
    ceiling = Double.POSITIVE_INFINITY;
    stepper.restart();
  }

  @Override
  public void keep(Memory memory) {
    ceiling = memory.keep(ceiling);
    stepper.keep(memory);
  }

  @Override
  public int order() {
    return stepper.order();
  }

  @Override
  public double stretch() {
    return stepper.stretch();
  }
}
