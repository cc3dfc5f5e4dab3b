package dev.odeon.boundary;

import dev.odeon.IntegrationException;
import dev.odeon.internal.support.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on the shooting equations. A step is halved until the correction that the same
 * Jacobian gives at its end is smaller (Deuflhard's natural monotonicity), a test that no scaling
 * of the conditions affects.
 */
final class DampedNewton<S> {
  private static final double SMALLEST_DAMPING = 1e-6;

  /** An orbit must be this many tolerances wide to be told from a point of rest. */
  private static final double NARROWEST_ORBIT = 10;

  private static final String ADVICE = " Try a better guess, or more segments.";

  private final Segments<S> segments;
  private final Ends<S> ends;
  private final double tolerance;
  private final int maxIterations;
  private double[] guess = {};
  private double damping = 1;

  DampedNewton(Segments<S> segments, Ends<S> ends, double tolerance, int maxIterations) {
    this.segments = segments;
    this.ends = ends;
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
  }

  BoundarySolution<S> solve(double[] x) {
    guess = segments.ends(x);
    Sweep<S> sweep = first(x);
    for (int iteration = 0; ; iteration++) {
      double[] at = segments.ends(sweep.x);
      double[] defects = ends.residuals(at);
      double[] sizes = sizes(sweep);
      DMatrixRMaj jacobian = ends.scaledJacobian(at, sizes, defects.length);
      double negligible =
          Math.min(1e-4, Math.max(100 * segments.solver.relativeTolerance(), 1e-10));
      var system = new NewtonSystem(sweep, jacobian, sizes, negligible);
      double residual = system.residual(sweep.gaps, defects);
      if (segments.periodic) {
        system.postponeWeakDirections(sweep.gaps, defects);
      }
      boolean goesOn = iteration < maxIterations && residual > tolerance / 100;
      Sweep<S> next = goesOn ? step(sweep, defects, system, residual) : null;
      if (goesOn && next == null && residual > tolerance && system.resumeWeakDirections()) {
        damping = 1;
        next = step(sweep, defects, system, residual);
      }
      if (next == null) {
        BoundarySolution<S> result = result(sweep, residual, iteration);
        if (!(residual <= tolerance)) {
          throw new ShootingException(why(system, iteration), result);
        }
        if (segments.periodic && !moves(sweep, sizes)) {
          throw new ShootingException(
              "The orbit has shrunk to a point: a state of rest, or a period of zero." + ADVICE,
              result);
        }
        return result;
      }
      sweep = next;
    }
  }

  private Sweep<S> first(double[] x) {
    Sweep<S> sweep;
    try {
      sweep = segments.sweep(x);
    } catch (IntegrationException failure) {
      if (failure.reason() == IntegrationException.Reason.INTERRUPTED) {
        throw failure;
      }
      throw new ShootingException(failure.getMessage() + ADVICE, failure);
    }
    if (Vectors.firstNotFinite(ends.residuals(segments.ends(x))) >= 0) {
      throw new ShootingException("The conditions aren't finite there.", (Throwable) null);
    }
    return sweep;
  }

  /** Returns the next iterate, or null if no step gains. */
  private @Nullable Sweep<S> step(
      Sweep<S> sweep, double[] defects, NewtonSystem system, double residual) {
    double[] delta = system.correction(sweep.gaps, defects);
    double length = length(delta);
    // Within the tolerance, a full step that doesn't gain has met the noise of integration.
    boolean polishing = residual <= tolerance;
    if (!(length > Math.min(1e-3 * residual, tolerance))) {
      return null;
    }
    for (damping = polishing ? 1 : Math.min(1, 4 * damping);
        damping >= (polishing ? 1 : SMALLEST_DAMPING);
        damping /= 2) {
      double[] x = sweep.x.clone();
      Arrays.setAll(x, i -> sweep.x[i] + damping * delta[i] * system.size(i));
      Sweep<S> trial = attempt(sweep, x);
      if (trial != null) {
        double[] remaining = ends.residuals(segments.ends(trial.x));
        if (polishing
            ? system.residual(trial.gaps, remaining) < residual / 2
            : length(system.correction(trial.gaps, remaining)) < (1 - damping / 4) * length) {
          return trial;
        }
      }
    }
    return null;
  }

  /** Returns null where a long step has left the domain of the model or of its solutions. */
  private @Nullable Sweep<S> attempt(Sweep<S> from, double[] x) {
    try {
      return segments.sweepNear(from, x);
    } catch (IntegrationException failure) {
      if (failure.reason() == IntegrationException.Reason.INTERRUPTED) {
        throw failure;
      }
      return null;
    } catch (IllegalArgumentException | ShootingException refused) {
      return null;
    }
  }

  private static double length(double[] delta) {
    return Math.sqrt(Vectors.dot(delta, delta));
  }

  /** Returns the sizes of the unknowns, in the layout of {@link Segments#ends}. */
  private double[] sizes(Sweep<S> sweep) {
    int n = segments.n;
    double[] absolute = segments.solver.absoluteTolerance();
    double[] sizes = segments.ends(sweep.x);
    for (int i = 0; i < n; i++) {
      DoubleSummaryStatistics range = sweep.range(i);
      sizes[i] = Math.max(range.getMax(), -range.getMin());
    }
    double largest =
        IntStream.range(0, n)
            .filter(i -> sizes[i] > absolute[i])
            .mapToDouble(i -> sizes[i])
            .max()
            .orElse(1);
    for (int i = 0; i < n; i++) {
      // A variable that is zero throughout shows no size of its own.
      sizes[i] =
          sizes[i] > absolute[i]
              ? Math.max(sizes[i], absolute[i] / segments.solver.relativeTolerance())
              : largest;
      sizes[n + i] = sizes[i];
    }
    for (int j = 2 * n; j < sizes.length; j++) {
      sizes[j] = Math.max(Math.abs(sizes[j]), guess[j] == 0 ? 1 : Math.abs(guess[j]));
    }
    return sizes;
  }

  private boolean moves(Sweep<S> sweep, double[] sizes) {
    for (int i = 0; i < segments.n; i++) {
      DoubleSummaryStatistics range = sweep.range(i);
      if (range.getMax() - range.getMin() > NARROWEST_ORBIT * tolerance * sizes[i]) {
        return true;
      }
    }
    return false;
  }

  private String why(NewtonSystem system, int iteration) {
    if (iteration == maxIterations) {
      return "It has reached maxIterations." + ADVICE;
    }
    return system.isSingular()
        ? "The linearized problem is singular there: the conditions may contradict each other or the equations."
            + ADVICE
        : "No step along Newton's direction gains, so there may be no solution nearby." + ADVICE;
  }

  private BoundarySolution<S> result(Sweep<S> sweep, double residual, int iterations) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int k = 0; k < segments.names.size(); k++) {
      parameters.put(segments.names.get(k), sweep.x[segments.firstExtra() + k]);
    }
    return new BoundarySolution<>(sweep.runs, parameters, residual, iterations);
  }
}
