package dev.odeon.internal.driver;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;

/** What a run would do at its start, for the layers that take its steps by other means. */
public final class Preview {
  private final Settings settings;
  private final Context context;
  private final double t;
  private final double[] y;

  /** Looks at an adaptive run without dense output. It doesn't copy the state. */
  public Preview(Settings settings, OdeSystem<?> system, double t, double[] y) {
    this.settings = settings;
    this.t = t;
    this.y = y;
    context = new Context(system, settings, new Tolerances(settings, false, y), true, false, t, y);
  }

  /** Throws what any run of a solver would throw from any state, given one of its dimension. */
  public static <S> void checkOptions(ConfiguredSolver<S> solver, double t, double[] y) {
    double[] harmless = Arrays.stream(y).map(x -> Double.isFinite(x) && x != 0 ? x : 1).toArray();
    new Run<>(solver.system(), solver.settings(), null, null, harmless, t);
  }

  public RunContext context() {
    return context;
  }

  /** Returns the length of an explicit pair's first attempt on the way to {@code goal}. */
  public double firstStep(double[] slope, int order, double goal) {
    if (settings.initialStep > 0) {
      return settings.initialStep;
    }
    context.confine(t, goal);
    var estimate = new FirstStep(context);
    Vectors.copy(slope, estimate.slope);
    return estimate.guess(t, y, goal - t, order, new double[y.length]);
  }
}
