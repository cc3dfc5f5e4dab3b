package dev.odeon.internal.switching;

import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;

/**
 * Looks at the steps that a {@link SwitchingStepper} would, for as long as none of them counts as
 * evidence of stiffness. Up to there the nonstiff method alone gives the same run.
 */
final class CalmLookout implements Lockstep.Lookout {
  /** Rounding must not hide a step that the referee would count. */
  private static final double MARGIN = 1.001;

  private final Referee referee;
  private int stepsToLook;
  private int rejections;
  private double notedStep;

  CalmLookout(RunContext context, Method nonstiff, StiffChoice choice) {
    referee = new Referee(context, new Contenders(context, nonstiff, choice));
  }

  @Override
  public void restart() {
    referee.restart();
    stepsToLook = referee.interval();
    rejections = 0;
  }

  @Override
  public boolean wantsStep() {
    rejections = 0;
    return --stepsToLook < SwitchingStepper.WATCHED_STEPS;
  }

  @Override
  public boolean staysCalm(double[] y, double h, double[] increment, double modulus) {
    if (stepsToLook > 0) {
      referee.noteSlope(h, increment);
      notedStep = h;
      return true;
    }
    boolean calm = referee.findsNothing(y, h, notedStep, increment, MARGIN * modulus);
    stepsToLook = referee.interval();
    return calm;
  }

  @Override
  public boolean bearsRejection() {
    return ++rejections < SwitchingStepper.SUSPECT_REJECTIONS;
  }
}
