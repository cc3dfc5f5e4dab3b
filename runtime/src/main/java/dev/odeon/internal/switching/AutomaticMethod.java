package dev.odeon.internal.switching;

import dev.odeon.internal.support.Accuracy;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import java.util.List;
import java.util.Optional;

/** Stiffness switching between methods that are picked for each run. */
final class AutomaticMethod implements Method, Fusable, Lockstep, StiffChoice {
  /** Below this tolerance order 8 takes less work than order 5. */
  private static final double HIGH_ORDER_TOLERANCE = 3e-6;

  /** The same where only the method of order 5 has a kernel, which about halves its time. */
  private static final double HIGH_ORDER_TOLERANCE_AGAINST_KERNEL = 3e-10;

  /**
   * A Rosenbrock step pays for a Jacobian and its factors, so the larger the system, the sooner it
   * loses to a method that reuses them. Up to each size, it wins above the tolerance beside it.
   */
  private static final int[] SIZES = {4, 12, 100};

  private static final double[] ROSENBROCK_TOLERANCES = {3e-9, 3e-7, 3e-6};

  /** With a kernel, whose factors are unrolled, it wins above this tolerance at any size. */
  private static final double FUSED_ROSENBROCK_TOLERANCE = 3e-12;

  /**
   * With a mass matrix the rival is Radau IIA, which wins below this unless the system is large.
   */
  private static final double RADAU_TOLERANCE = 3e-6;

  /** The operations per variable in a factorisation that no step should pay alone. */
  private static final double COSTLY_FACTORIZATION = 300;

  private final Repertoire repertoire;

  AutomaticMethod(Repertoire repertoire) {
    this.repertoire = repertoire;
  }

  @Override
  public String name() {
    return "automatic";
  }

  @Override
  public int order() {
    return 8;
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public boolean isStiff() {
    return true;
  }

  @Override
  public boolean supportsMassMatrix() {
    return true;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    RunContext run = RunContext.of(context);
    if (context.system().massMatrix().isPresent()) {
      return stiffMethod(run).newStepper(context);
    }
    return new SwitchingStepper(run, nonstiffMethod(run), this);
  }

  private Method nonstiffMethod(RunContext context) {
    double accuracy = Accuracy.asked(context);
    boolean lowOrder =
        accuracy > HIGH_ORDER_TOLERANCE
            || (accuracy > HIGH_ORDER_TOLERANCE_AGAINST_KERNEL
                && !hasKernel(repertoire.accurateNonstiff(), context)
                && hasKernel(repertoire.nonstiff(), context));
    return lowOrder ? repertoire.nonstiff() : repertoire.accurateNonstiff();
  }

  @Override
  public Method stiffMethod(RunContext context) {
    double accuracy = Accuracy.asked(context);
    int size = 0;
    while (size < SIZES.length && context.dimension() > SIZES[size]) {
      size++;
    }
    boolean large = size == SIZES.length;
    boolean cheapFactors = WorkModel.of(context).factorization() < COSTLY_FACTORIZATION;
    if (context.system().massMatrix().isPresent()) {
      return cheapFactors && (large || accuracy > RADAU_TOLERANCE)
          ? repertoire.rosenbrock()
          : repertoire.radau();
    }
    if (large || !cheapFactors) {
      return repertoire.bdf();
    }
    boolean fused = hasKernel(repertoire.rosenbrock(), context);
    return accuracy > (fused ? FUSED_ROSENBROCK_TOLERANCE : ROSENBROCK_TOLERANCES[size])
        ? repertoire.rosenbrock()
        : repertoire.bdf();
  }

  private static boolean hasKernel(Method method, RunContext context) {
    var shape = new Shape(context.dimension(), Optional.empty(), List.of());
    for (KernelTable table : SwitchingMethod.tablesOf(shape, method)) {
      if (context.kernel(table.key(), Kernel.class) != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return SwitchingMethod.tablesOf(
        shape, repertoire.nonstiff(), repertoire.accurateNonstiff(), repertoire.rosenbrock());
  }

  @Override
  public Plan lockstep(RunContext context) {
    Method nonstiff = nonstiffMethod(context);
    Adaptive pair = (Adaptive) ((Lockstep) nonstiff).lockstep(context);
    return pair.watchedBy(() -> new CalmLookout(context, nonstiff, this));
  }

  @Override
  public String toString() {
    return name();
  }
}
