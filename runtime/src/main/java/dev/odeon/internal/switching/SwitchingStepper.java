package dev.odeon.internal.switching;

import dev.odeon.internal.support.Course;
import dev.odeon.internal.support.Gliding;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.Stepper;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes each step to one of two steppers. Most steps cost it no more than a count. */
final class SwitchingStepper implements Stepper, Gliding {
  /**
   * A run that stores nothing makes its stiff stepper at once if that is cheap, so as never to
   * allocate. A model with inputs is likely to run in real time, and is worth more.
   */
  private static final int LARGEST_PREPARED = 8;

  private static final int LARGEST_PREPARED_WITH_INPUTS = 256;

  static final int SUSPECT_REJECTIONS = 3;

  /** The last step of an interval is judged, and the one before gives its slope. */
  static final int WATCHED_STEPS = 2;

  private final Contenders contenders;
  private final Referee referee;
  private final boolean sizesAreGiven;
  private final @Nullable Gliding nonstiffGlider;
  private Stepper active;
  private int stepsToLook;
  private int rejections;
  private double notedStep;
  private double lastError;

  /** The verdict on the last attempt. Once that is accepted, the next attempt acts on it. */
  private boolean switchDue;

  private boolean switchWanted;

  SwitchingStepper(RunContext context, Method nonstiff, StiffChoice choice) {
    contenders = new Contenders(context, nonstiff, choice);
    referee = new Referee(context, contenders);
    sizesAreGiven = !nonstiff.isAdaptive() || !context.controlsError();
    active = contenders.nonstiff;
    nonstiffGlider = active instanceof Gliding glider ? glider : null;
    stepsToLook = firstInterval();
    int largest =
        context.system().inputs().isPresent() ? LARGEST_PREPARED_WITH_INPUTS : LARGEST_PREPARED;
    if (!context.interpolates() && context.dimension() <= largest) {
      contenders.prepare();
    }
  }

  private int firstInterval() {
    return sizesAreGiven ? 0 : referee.interval();
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (stepsToLook > WATCHED_STEPS) {
      lastError = active.attempt(t, y, h, increment);
    } else {
      lastError = watchedAttempt(t, y, h, increment);
    }
    return lastError;
  }

  @Override
  public int quietSteps() {
    return nonstiffGlider == null || isStiff()
        ? 0
        : Math.min(stepsToLook - WATCHED_STEPS, nonstiffGlider.quietSteps());
  }

  @Override
  public void glide(Course course, double[] y, double[] compensation) {
    Objects.requireNonNull(nonstiffGlider).glide(course, y, compensation);
    stepsToLook -= course.steps();
  }

  private double watchedAttempt(double t, double[] y, double h, double[] increment) {
    if (sizesAreGiven) {
      if (referee.isUnstable(t, y, h) != isStiff()) {
        changeOver();
      }
      return active.attempt(t, y, h, increment);
    }
    if (stepsToLook == 0) {
      beginInterval(t, y, h);
    }
    if (stepsToLook == 1 && !isStiff()) {
      referee.prepareLook();
    }
    double error = active.attempt(t, y, h, increment);
    if (error <= 1 && stepsToLook == WATCHED_STEPS) {
      referee.noteSlope(h, increment);
      notedStep = h;
    } else if (error <= 1 && stepsToLook == 1) {
      switchWanted =
          isStiff()
              ? referee.prefersNonstiff(t, y, h)
              : referee.prefersStiff(t, y, h, notedStep, increment);
    }
    return error;
  }

  private void beginInterval(double t, double[] y, double h) {
    if (switchDue || (rejections > 0 && referee.prefersStiffAfterFailures(t, y, h))) {
      changeOver();
    }
    stepsToLook = referee.interval();
  }

  private void changeOver() {
    active = isStiff() ? contenders.nonstiff : contenders.stiff();
    active.restart();
    switchDue = false;
    rejections = 0;
  }

  private boolean isStiff() {
    return active != contenders.nonstiff;
  }

  @Override
  public double accept(double h) {
    rejections = 0;
    double next = active.accept(h);
    return --stepsToLook > 0 ? next : endInterval(next);
  }

  private double endInterval(double next) {
    stepsToLook = 0;
    switchDue = switchWanted;
    switchWanted = false;
    return switchDue && isStiff() ? referee.withinReach(next) : next;
  }

  @Override
  public double reject(double h) {
    // A verdict has changed the referee already, so it stands even if its step doesn't.
    if (switchWanted) {
      switchDue = true;
      switchWanted = false;
      stepsToLook = 0;
    } else if (++rejections % SUSPECT_REJECTIONS == 0 && !isStiff()) {
      stepsToLook = 0;
    } else if (rejections >= 2 * SUSPECT_REJECTIONS
        && isStiff()
        && !sizesAreGiven
        && !Double.isFinite(lastError)) {
      // The trouble may be the Jacobian's, as where a square root meets zero.
      referee.endStiffTurn();
      switchDue = true;
      stepsToLook = 0;
    }
    return active.reject(h);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    return active.interpolate(t, y, h, increment, out);
  }

  @Override
  public void restart() {
    active = contenders.nonstiff;
    active.restart();
    referee.restart();
    stepsToLook = firstInterval();
    rejections = 0;
    switchDue = false;
    switchWanted = false;
  }

  @Override
  public void corrected() {
    active.corrected();
  }

  @Override
  public void keep(Memory memory) {
    contenders.keep(memory);
    referee.keep(memory);
    active = memory.keep(isStiff()) ? contenders.stiff() : contenders.nonstiff;
    stepsToLook = memory.keep(stepsToLook);
    rejections = memory.keep(rejections);
    notedStep = memory.keep(notedStep);
    switchDue = memory.keep(switchDue);
    switchWanted = memory.keep(switchWanted);
  }

  @Override
  public int order() {
    return contenders.orderOf(active);
  }

  @Override
  public double firstStep(double t, double[] y, double guess) {
    return active.firstStep(t, y, guess);
  }
}
