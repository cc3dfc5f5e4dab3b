package dev.odeon.internal.switching;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.Stepper;
import org.jspecify.annotations.Nullable;

/** A run's two steppers. The stiff one is made when it is first asked for. */
final class Contenders {
  /** For a method that doesn't state its boundary; typical of its kind. */
  private static final double ONE_STEP_BOUNDARY = 2.5;

  private static final double MULTISTEP_BOUNDARY = 0.8;

  final Stepper nonstiff;

  /** The largest stable {@code |h lambda|} of the nonstiff method. */
  final double boundary;

  private final RunContext context;
  private final Method nonstiffMethod;
  private final StiffChoice choice;
  private @Nullable Method stiffMethod;
  private @Nullable Stepper stiff;
  private @Nullable WorkModel work;

  Contenders(RunContext context, Method nonstiffMethod, StiffChoice choice) {
    this.context = context;
    this.nonstiffMethod = nonstiffMethod;
    this.choice = choice;
    nonstiff = nonstiffMethod.newStepper(context);
    double stated = nonstiffMethod.stabilityBoundary();
    double typical = nonstiffMethod.isMultistep() ? MULTISTEP_BOUNDARY : ONE_STEP_BOUNDARY;
    boundary = stated > 0 && Double.isFinite(stated) ? stated : typical;
  }

  /** Makes now all that a switch would. */
  void prepare() {
    stiff();
    costRatio();
  }

  Stepper stiff() {
    if (stiff == null) {
      stiff = stiffMethod().newStepper(context);
    }
    return stiff;
  }

  Method stiffMethod() {
    if (stiffMethod == null) {
      stiffMethod = choice.stiffMethod(context);
    }
    return stiffMethod;
  }

  /** Returns how many nonstiff steps cost as much as a stiff one; infinite if that can't be had. */
  double costRatio() {
    if (work == null) {
      work = WorkModel.of(context);
    }
    return work.ratio(nonstiffMethod, orderOf(nonstiff), stiffMethod());
  }

  /** Returns the order of either stepper, never 0. */
  int orderOf(Stepper stepper) {
    int order = stepper.order();
    return order > 0 ? order : (stepper == nonstiff ? nonstiffMethod : stiffMethod()).order();
  }

  /** Keeps both steppers, so that the items stay the same from one switch to the next. */
  void keep(Memory memory) {
    nonstiff.keep(memory);
    if (memory.keep(stiff != null)) {
      stiff().keep(memory);
    }
  }
}
