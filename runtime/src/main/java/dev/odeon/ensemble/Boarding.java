package dev.odeon.ensemble;

import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.driver.Preview;
import dev.odeon.internal.driver.Settings;
import dev.odeon.internal.support.Accuracy;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.Vectors;
import dev.odeon.spi.LaneKernel;
import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the members that lanes can take, and sorts them by the kernel that they need. */
final class Boarding<S> {
  /** Fewer members don't repay the compilation of a kernel. */
  private static final int SMALLEST_ENSEMBLE = 2 * LaneKernel.WIDTH;

  /** Only HotSpot's optimising compiler turns the Vector API into vector instructions. */
  private static final boolean OPTIMISING =
      System.getProperty("java.vm.name", "").contains("Server VM")
          && !System.getProperty("java.vm.version", "").contains("jvmci")
          && !System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*");

  private final Job<S> job;
  private final Settings settings;
  private final Lockstep method;
  private final List<Pack> packs = new ArrayList<>();

  /** The first goal that takes a step. */
  private final double firstGoal;

  private Lockstep.@Nullable Plan plan;
  private String key = "";
  private @Nullable Class<?> plannedClass;
  private double plannedAccuracy;

  Boarding(Job<S> job) {
    this.job = job;
    settings = job.solver.settings();
    method = (Lockstep) settings.method();
    firstGoal = Arrays.stream(job.goals).filter(goal -> goal != job.from).findFirst().orElseThrow();
  }

  /** Returns whether the options are valid and ask for nothing that only the driver does. */
  static boolean suits(ConfiguredSolver<?> solver, int size, double from, double to) {
    Settings settings = solver.settings();
    double fixed = settings.stepSize();
    return size >= SMALLEST_ENSEMBLE
        && LaneKernel.isAvailable()
        && OPTIMISING
        && solver.method() instanceof Lockstep
        && (solver.method().isAdaptive()
            ? fixed == 0
            : fixed > 0 && fixed <= settings.maxStep() && settings.initialStep() == 0)
        && settings.allowsKernels()
        && settings.events().isEmpty()
        && settings.breakpoints().length == 0
        && solver.listener().isEmpty()
        && from != to
        && Double.isFinite(to - from);
  }

  /** Queues a member for {@link #solve}, or returns false if only the driver can judge it. */
  boolean admit(Entrant<S> entrant) {
    try {
      return isPlain(entrant) && queue(entrant);
    } catch (RuntimeException thrown) {
      // The driver meets the same exception, and reports it.
      return false;
    }
  }

  /** Solves the queued members. Those that it can't finish stay unmarked in the block. */
  void solve(Block<S> block) {
    packs.forEach(pack -> pack.solve(block));
  }

  private boolean isPlain(Entrant<S> entrant) {
    for (int i = 0; i < job.dimension; i++) {
      if (!Double.isFinite(entrant.y[i])
          || (entrant.y[i] == 0
              && settings.stepSize() == 0
              && settings.absoluteTolerance(i) == 0)) {
        return false;
      }
    }
    Inputs inputs = entrant.system.inputs().orElse(null);
    return (inputs == null || inputs.isComplete()) && entrant.system.events().isEmpty();
  }

  private boolean queue(Entrant<S> entrant) {
    OdeSystem<S> system = entrant.system;
    Lockstep.Plan steps = plan;
    if (steps instanceof Lockstep.Fixed && system.getClass() == plannedClass) {
      return queue(entrant, steps, null);
    }
    Preview preview = new Preview(settings, system, job.from, entrant.y);
    double accuracy = Accuracy.asked(preview.context());
    if (steps == null || system.getClass() != plannedClass || accuracy != plannedAccuracy) {
      steps = method.lockstep(preview.context());
      plan = steps;
      key = LaneKernel.KEY_PREFIX + steps.key();
      plannedClass = system.getClass();
      plannedAccuracy = accuracy;
    }
    return queue(entrant, steps, preview);
  }

  private boolean queue(Entrant<S> entrant, Lockstep.Plan steps, @Nullable Preview preview) {
    if (!(entrant.system.kernel(key).orElse(null) instanceof LaneKernel kernel)) {
      return false;
    }
    double[] carried = new double[job.dimension];
    entrant.system.rhs(job.from, entrant.y, carried);
    if (Vectors.firstNotFinite(carried) >= 0) {
      return false;
    }
    double firstStep = 0;
    if (steps instanceof Lockstep.Adaptive pair) {
      firstStep = Objects.requireNonNull(preview).firstStep(carried, pair.order(), firstGoal);
    } else if (((Lockstep.Fixed) steps).carriesForce()) {
      entrant.system.partition().orElseThrow().force(job.from, entrant.y, carried);
    }
    double[] parameters = new double[kernel.parameterCount()];
    kernel.parameters(parameters);
    pack(entrant.system, kernel, steps, preview)
        .queue
        .add(new Pack.Passenger(entrant.slot, entrant.y, carried, parameters, firstStep));
    return true;
  }

  private Pack pack(
      OdeSystem<S> system, LaneKernel kernel, Lockstep.Plan steps, @Nullable Preview preview) {
    for (int i = 0; i < packs.size(); i++) {
      if (packs.get(i).kernel.getClass() == kernel.getClass()) {
        return packs.get(i);
      }
    }
    Pack pack =
        steps instanceof Lockstep.Adaptive pair
            ? new AdaptivePack(
                job, kernel, pair, Objects.requireNonNull(preview).context().kernelTolerances())
            : new FixedPack(job, kernel, system.isAutonomous());
    packs.add(pack);
    return pack;
  }
}
