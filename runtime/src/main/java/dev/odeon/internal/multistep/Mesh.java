package dev.odeon.internal.multistep;

import dev.odeon.method.Memory;
import java.util.Arrays;

/**
 * The times of a history's points, and where the caller stands among them.
 *
 * <p>Points that lie close together would turn rounding and iteration errors into wild
 * extrapolations. So a step that the caller cuts to a sliver adds no point: the stepper coasts
 * along its polynomial, and the caller gets a lead on the newest point. The next proper step starts
 * from that point, so its span is the lead plus its own size.
 */
final class Mesh {
  private static final double SLIVER = 0.2;
  private static final double FIRST_SLIVER = 1e-3;
  private static final double NEGLIGIBLE = 0.02;
  private static final double LEAP = 20;

  /** The time from each point to the newest. The first point fills all places beyond its own. */
  private final double[] ages = new double[StepPolynomial.SIZE];

  private int steps;
  private double lead;
  private double planned;

  double age(int point) {
    return ages[point];
  }

  /** Returns the number of steps between the points, which stops growing when all are in use. */
  int steps() {
    return steps;
  }

  double lead() {
    return lead;
  }

  double span(double h) {
    return lead + h;
  }

  /** Returns the span that the stepper wanted, or 0 if it has not said. */
  double planned() {
    return planned;
  }

  /** Notes the span that the stepper wants next, and returns what is left of it for the caller. */
  double plan(double span) {
    planned = span;
    return span - lead;
  }

  /** Returns whether a step turns back, or goes so far that the history says nothing about it. */
  boolean breaksWith(double h) {
    double covered = ages[1] + lead;
    return covered != 0
        && (Math.signum(h) != Math.signum(covered)
            || Math.abs(h) > LEAP * Math.max(Math.abs(covered), Math.abs(planned)));
  }

  boolean isSliver(double h) {
    double usual = Math.abs(planned);
    double limit = steps == 0 ? FIRST_SLIVER * usual : SLIVER * Math.min(usual, Math.abs(ages[1]));
    return Math.abs(lead + h) <= limit;
  }

  /** Returns whether a step is so short that a point at its end would spoil the history. */
  boolean isNegligible(double h) {
    return Math.abs(lead + h) < NEGLIGIBLE * Math.abs(ages[1]);
  }

  /** Returns whether the lead would leave too little of a span to make a step. */
  boolean crowds(double span) {
    return 2 * Math.abs(lead) > Math.abs(span);
  }

  /** Lets the caller move on without a new point, and returns the size to try next. */
  double coast(double h) {
    lead += h;
    return planned - lead;
  }

  /** Adds a point at the caller's new place, {@code span} after the newest. */
  void advance(double span) {
    for (int i = ages.length - 1; i > 0; i--) {
      ages[i] = ages[i - 1] + span;
    }
    steps = Math.min(steps + 1, ages.length);
    lead = 0;
  }

  void clear() {
    Arrays.fill(ages, 0);
    steps = 0;
    lead = 0;
    planned = 0;
  }

  void keep(Memory memory) {
    memory.keep(ages);
    steps = memory.keep(steps);
    lead = memory.keep(lead);
    planned = memory.keep(planned);
  }
}
