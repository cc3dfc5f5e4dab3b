package dev.odeon.internal.switching;

import dev.odeon.internal.support.DominantEigenvalue;
import dev.odeon.internal.support.EigenvalueProbe;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a step now and then, and says whether the other method would cover time more cheaply.
 *
 * <p>A nonstiff step is held back by a fast mode if {@code h |lambda|} nears the stability
 * boundary, or if it is considerable while the solution changes far more slowly than that mode. The
 * second case is the usual one at tight tolerances. The stiff method gets its turn once such steps
 * have cost as much as trying it, and keeps it while its steps are longer by more than they are
 * dearer. After a turn that didn't pay, the next must wait longer, so futile turns take a vanishing
 * share.
 */
final class Referee {
  static final int SHORTEST_INTERVAL = 3;
  private static final int LONGEST_INTERVAL = 96;
  private static final int ONE_STEP_WINDOW = 5;
  private static final int MULTISTEP_WINDOW = 16;
  private static final int WINDOWS_PER_ESTIMATE = 3;

  /** Fractions of the stability boundary. */
  private static final double NEAR_BOUNDARY = 0.8;

  private static final double CONSIDERABLE = 0.05;

  /** How much faster than the solution a mode must be to count as dead. */
  private static final double SEPARATION = 25;

  /** In tolerances, the size at which instability and error control together sustain a mode. */
  private static final double NOISE = 200;

  /** Growing stiff steps get time, unless they are below this fraction of a stable nonstiff one. */
  private static final double PROMISING = 0.02;

  private static final double SHORTEST_TRIAL = 3;
  private static final double ONE_STEP_TRIAL = 10;
  private static final double MULTISTEP_TRIAL = 100;
  private static final double PATIENCE_GROWTH = 3;

  private final RunContext context;
  private final Contenders contenders;
  private final @Nullable EigenvalueProbe probe;
  private final DominantEigenvalue eigenvalue;
  private final double[] slope;
  private final double[] weights;
  private final double noise;

  private int interval;
  private double evidence;
  private double patience;
  private double modulus;

  /** The nonstiff method's {@code h |lambda|} when it gave way, and the cost ratio then. */
  private double reach;

  private double ratio;

  /** The work that the stiff method has saved in this turn, in nonstiff steps. */
  private double saved;

  private double windowStartStep;
  private int staleWindows;
  private int windows;

  Referee(RunContext context, Contenders contenders) {
    this.context = context;
    this.contenders = contenders;
    probe = contenders.nonstiff instanceof EigenvalueProbe own ? own : null;
    eigenvalue = new DominantEigenvalue(context);
    slope = new double[context.dimension()];
    weights = new double[context.dimension()];
    noise = Math.min(NOISE, 0.05 / context.relativeTolerance());
    restart();
  }

  void restart() {
    interval = SHORTEST_INTERVAL;
    evidence = 0;
    patience = 1;
  }

  /** Returns the number of steps until the next look. */
  int interval() {
    return interval;
  }

  /** Notes the mean slope of the step before the one to be judged. */
  void noteSlope(double h, double[] increment) {
    Vectors.scale(1 / h, increment, slope);
  }

  void prepareLook() {
    if (probe != null) {
      probe.prepareProbe();
    }
  }

  /** Judges a good attempt of the nonstiff method, which follows a step of size {@code before}. */
  boolean prefersStiff(double t, double[] y, double h, double before, double[] increment) {
    double size = Math.abs(h);
    double rough = probe == null ? Double.NaN : probe.eigenvalueModulus(y, h, increment);
    boolean isRough = !Double.isNaN(rough);
    modulus = isRough ? rough : eigenvalue.modulus(t, y);
    double rate = rate(y, h, before, increment);
    if (isHeldBack(size, rate)) {
      evidence += Math.min(interval, 2 * SHORTEST_INTERVAL + evidence);
      interval = (int) Math.min(LONGEST_INTERVAL, SHORTEST_INTERVAL + evidence / 4);
      if (evidence <= SHORTEST_INTERVAL * patience || !isTrialPaidFor()) {
        return false;
      }
      // Badly scaled variables can make the stages' estimate far too large.
      modulus = isRough ? eigenvalue.modulus(t, y) : modulus;
      if (isHeldBack(size, rate)) {
        beginStiffTurn(size, size * modulus);
        return true;
      }
      evidence = 0;
    }
    relax();
    return false;
  }

  /** Judges as {@link #prefersStiff} does, and returns whether the step is no evidence at all. */
  boolean findsNothing(double[] y, double h, double before, double[] increment, double estimate) {
    modulus = estimate;
    relax();
    return !Double.isNaN(estimate) && !isHeldBack(Math.abs(h), rate(y, h, before, increment));
  }

  private void relax() {
    evidence /= 2;
    interval = Math.min(LONGEST_INTERVAL, interval + (interval + 1) / 2);
  }

  private boolean isTrialPaidFor() {
    return evidence >= patience * trialCost(contenders.costRatio());
  }

  /** In nonstiff steps. Where stiff steps are cheap, a hasty turn loses less than a late one. */
  private double trialCost(double costRatio) {
    double steps =
        contenders.stiffMethod().isMultistep()
            ? Math.min(MULTISTEP_TRIAL, SHORTEST_TRIAL + 2 * costRatio)
            : Math.min(ONE_STEP_TRIAL, SHORTEST_TRIAL + costRatio / 4);
    return steps * costRatio;
  }

  private boolean isHeldBack(double size, double rate) {
    double fraction = size * modulus / contenders.boundary;
    return fraction >= NEAR_BOUNDARY || (fraction >= CONSIDERABLE && modulus > SEPARATION * rate);
  }

  /** Returns {@code |y''| / |y'|}, from the mean slopes of two steps; 0 if the motion is noise. */
  private double rate(double[] y, double h, double before, double[] increment) {
    if (Math.abs(h) * modulus < CONSIDERABLE * contenders.boundary) {
      return 0;
    }
    context.weights(y, increment, weights);
    double speed = context.norm(slope, weights);
    if (speed < modulus * noise) {
      return 0;
    }
    Vectors.addScaled(slope, -1 / h, increment, slope);
    return context.norm(slope, weights) / (speed * Math.abs(h + before) / 2);
  }

  /** Judges the nonstiff method when it fails again and again, even at the size {@code h}. */
  boolean prefersStiffAfterFailures(double t, double[] y, double h) {
    modulus = eigenvalue.modulus(t, y);
    double stableSteps = Math.abs(h) * modulus / contenders.boundary;
    if (!(stableSteps > 1 && stableSteps > patience * trialCost(contenders.costRatio()))) {
      return false;
    }
    beginStiffTurn(Math.abs(h), contenders.boundary);
    return true;
  }

  private void beginStiffTurn(double size, double scaledSize) {
    reach = Math.min(scaledSize, contenders.boundary);
    ratio = contenders.costRatio();
    saved = 0;
    staleWindows = 0;
    windows = 0;
    boolean multistep = contenders.stiffMethod().isMultistep();
    interval = multistep ? MULTISTEP_WINDOW : ONE_STEP_WINDOW;
    // A multistep method spends its first window on raising its order.
    windowStartStep = multistep ? 0 : size;
  }

  /** Judges a good attempt of the stiff method. */
  boolean prefersNonstiff(double t, double[] y, double h) {
    double size = Math.abs(h);
    boolean growing = size > 1.5 * windowStartStep;
    windowStartStep = size;
    if (++staleWindows >= WINDOWS_PER_ESTIMATE || (!growing && gain(size) < 0)) {
      double estimate = eigenvalue.modulus(t, y);
      // Stiffness that is fading is looked at again in the next window.
      staleWindows = estimate < modulus / 2 ? WINDOWS_PER_ESTIMATE : 0;
      modulus = estimate;
    }
    saved += interval * gain(size);
    // Later trials last longer, since a weakly damped mode takes many steps to die.
    windows++;
    boolean promising = growing && (windows == 1 || size * modulus > PROMISING * reach);
    if (promising || gain(size) >= 0 || (double) windows * windows < patience) {
      return false;
    }
    endStiffTurn();
    return true;
  }

  /** Returns the nonstiff steps that a stiff one replaces, less those that it costs. */
  private double gain(double size) {
    return size * modulus / reach - ratio;
  }

  void endStiffTurn() {
    patience = saved > trialCost(ratio) ? 1 : PATIENCE_GROWTH * patience;
    evidence = 0;
    interval = SHORTEST_INTERVAL;
  }

  /** Shortens a step to what the nonstiff method could take at the last estimate. */
  double withinReach(double h) {
    return Math.copySign(Math.min(Math.abs(h), reach / modulus), h);
  }

  /** Judges a step whose size is given, before it is taken: only stability counts. */
  boolean isUnstable(double t, double[] y, double h) {
    return Math.abs(h) * eigenvalue.modulus(t, y) > NEAR_BOUNDARY * contenders.boundary;
  }

  void keep(Memory memory) {
    interval = memory.keep(interval);
    evidence = memory.keep(evidence);
    patience = memory.keep(patience);
    modulus = memory.keep(modulus);
    reach = memory.keep(reach);
    ratio = memory.keep(ratio);
    saved = memory.keep(saved);
    windowStartStep = memory.keep(windowStartStep);
    staleWindows = memory.keep(staleWindows);
    windows = memory.keep(windows);
    memory.keep(slope);
  }
}
