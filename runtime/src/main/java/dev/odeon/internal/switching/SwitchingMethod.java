package dev.odeon.internal.switching;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.ArrayList;
import java.util.List;

/** Switches between two given methods. */
final class SwitchingMethod implements Method, Fusable, StiffChoice {
  private final Method nonstiff;
  private final Method stiff;

  SwitchingMethod(Method nonstiff, Method stiff) {
    this.nonstiff = Require.present("nonstiff", nonstiff);
    this.stiff = Require.present("stiff", stiff);
    Require.that(
        stiff.isStiff() || !nonstiff.isStiff(),
        "nonstiff is the stiff method " + nonstiff.name() + ", and stiff is not: exchange them");
    Require.that(
        nonstiff.isAdaptive() == stiff.isAdaptive(),
        "nonstiff and stiff must both choose their steps, or neither: wrap one of "
            + nonstiff.name()
            + " and "
            + stiff.name()
            + " in doubleStep or fixedStep");
  }

  @Override
  public String name() {
    return "stiffnessSwitching(" + nonstiff.name() + ", " + stiff.name() + ")";
  }

  @Override
  public int order() {
    return Math.max(nonstiff.order(), stiff.order());
  }

  @Override
  public boolean isAdaptive() {
    return nonstiff.isAdaptive();
  }

  @Override
  public boolean isStiff() {
    return stiff.isStiff();
  }

  @Override
  public boolean isMultistep() {
    return nonstiff.isMultistep() || stiff.isMultistep();
  }

  @Override
  public boolean supportsMassMatrix() {
    return stiff.supportsMassMatrix();
  }

  @Override
  public boolean staysWithinStep() {
    return nonstiff.staysWithinStep() && stiff.staysWithinStep();
  }

  @Override
  public double stabilityBoundary() {
    return stiff.stabilityBoundary();
  }

  @Override
  public Stepper newStepper(StepContext context) {
    if (context.system().massMatrix().isPresent()) {
      return stiff.newStepper(context);
    }
    return new SwitchingStepper(RunContext.of(context), nonstiff, this);
  }

  @Override
  public Method stiffMethod(RunContext context) {
    return stiff;
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return tablesOf(shape, nonstiff, stiff);
  }

  static List<KernelTable> tablesOf(Shape shape, Method... methods) {
    List<KernelTable> tables = new ArrayList<>();
    for (Method method : methods) {
      if (method instanceof Fusable fusable) {
        tables.addAll(fusable.kernelTables(shape));
      }
    }
    return List.copyOf(tables);
  }

  @Override
  public String toString() {
    return name();
  }
}
