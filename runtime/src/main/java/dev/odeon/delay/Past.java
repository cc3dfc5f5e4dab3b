package dev.odeon.delay;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The states of one run at earlier times: its history, its steps, and the step under way. */
final class Past {
  /** Times that differ by this fraction are the same but for the rounding of sums of delays. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  /** What the equations read: the state at each delay before the time last looked up. */
  final double[][] lagged;

  final Ring steps;

  /** The times at which the history may jump, in rising order. */
  final double[] historyJumps;

  final double longestDelay;
  private final double[] delays;
  private final OdeSystem<?> names;
  private final StateAction history;
  private double origin;
  private double now;
  private @Nullable Segment guess;
  private double lookedUp = Double.NaN;

  Past(double[] delays, OdeSystem<?> names, StateAction history, double[] historyJumps) {
    this.delays = delays;
    this.names = names;
    this.history = history;
    this.historyJumps = historyJumps;
    longestDelay = Arrays.stream(delays).max().orElseThrow();
    lagged = new double[delays.length][names.dimension()];
    steps = new Ring(names.dimension());
  }

  void begin(double t) {
    origin = t;
    now = t;
    steps.clear();
    suppose(null);
  }

  /** Returns the time up to which the past is final. */
  double now() {
    return now;
  }

  /** Returns the distance within which times near {@code t} can't be told apart. */
  double blur(double t) {
    return ROUNDING * (Math.abs(t) + longestDelay);
  }

  void record(double start, double end, double span, Interpolant interpolant) {
    steps.add(start, end, span, interpolant);
    now = end;
    steps.forgetBefore(now - longestDelay);
    suppose(null);
  }

  /** Sets what is taken for the solution within the step under way, if that outlasts a delay. */
  void suppose(@Nullable Segment segment) {
    guess = segment;
    lookedUp = Double.NaN;
  }

  /** Fills {@link #lagged} for an evaluation at {@code t}. */
  void lookUp(double t) {
    if (t == lookedUp) {
      return;
    }
    lookedUp = Double.NaN;
    // Where the past jumps, t - delay may round to either side. No step holds the image of a jump,
    // so a time moved a little into the step tells which side is meant.
    double inward = Math.max(t - 2 * blur(t), now + 2 * blur(now));
    for (int k = 0; k < delays.length; k++) {
      double time = t - delays[k];
      double side = inward - delays[k];
      if (guess != null && side >= now) {
        guess.evaluate(time, lagged[k]);
      } else if (side < origin || steps.isEmpty()) {
        readHistory(time, side, lagged[k]);
      } else {
        steps.find(side).evaluate(time, lagged[k]);
      }
    }
    lookedUp = t;
  }

  private void readHistory(double time, double side, double[] into) {
    int found = Arrays.binarySearch(historyJumps, side);
    int next = found >= 0 ? found + 1 : -found - 1;
    double at = next > 0 ? Math.max(time, Math.nextUp(historyJumps[next - 1])) : time;
    at = next < historyJumps.length ? Math.min(at, Math.nextDown(historyJumps[next])) : at;
    // A history such as "t < 0 ? 0 : 1" means its limit from the left.
    at = Math.min(at, Math.nextDown(origin));
    Arrays.fill(into, 0);
    history.apply(at, into);
    int bad = Vectors.firstNotFinite(into);
    if (bad >= 0) {
      throw new IllegalArgumentException(
          ("the history must be finite, but " + names.variableName(bad))
              + (" is " + into[bad] + " at t = " + at));
    }
  }

  /** Fills {@link #lagged} with values near the true ones that are unlikely to be special. */
  void fillWithProbe() {
    lookUp(now);
    lookedUp = Double.NaN;
    var random = new SplittableRandom(lagged.length);
    for (double[] state : lagged) {
      for (int i = 0; i < state.length; i++) {
        state[i] += (state[i] == 0 ? 1 : -state[i]) * random.nextDouble(0.01, 0.1);
      }
    }
  }

  void keep(Memory memory) {
    origin = memory.keep(origin);
    now = memory.keep(now);
    steps.keep(memory);
    suppose(null);
  }
}
