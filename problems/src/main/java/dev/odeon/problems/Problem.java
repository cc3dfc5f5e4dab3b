package dev.odeon.problems;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An initial value problem {@code M y' = f(t, y)} from time 0, with its answer. Immutable. */
public final class Problem {
  /** What a problem asks of a method. */
  public enum Kind {
    /** Accuracy limits the steps of an explicit method. */
    NONSTIFF,
    /** Explicit and stiff methods both do well. */
    MILDLY_STIFF,
    /** Stability limits the steps of an explicit method. */
    STIFF,
    /** The mass matrix is singular, and the index is 1. */
    DAE
  }

  /** A right-hand side. */
  @FunctionalInterface
  interface Equations {
    void evaluate(double t, double[] y, double[] dy);
  }

  private final String name;
  private final Kind kind;
  private final Equations equations;
  private final double[] initialState;
  private final double endTime;
  private final double smallestScale;
  private final int bandwidth;
  private final boolean autonomous;
  private final double @Nullable [][] mass;
  private final @Nullable Reference reference;

  private Problem(Builder builder, @Nullable Reference reference) {
    name = builder.name;
    kind = builder.kind;
    equations = builder.equations;
    initialState = builder.initialState;
    endTime = builder.endTime;
    smallestScale = builder.smallestScale;
    bandwidth = Math.min(builder.bandwidth, initialState.length - 1);
    autonomous = builder.autonomous;
    mass = builder.mass;
    this.reference = reference;
  }

  /** Returns the name, such as {@code "outer_solar_system"}. */
  public String name() {
    return name;
  }

  /** Returns the kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns the number of variables. */
  public int dimension() {
    return initialState.length;
  }

  /** Writes {@code f(t, y)} into {@code dy}, and allocates nothing. */
  public void rhs(double t, double[] y, double[] dy) {
    equations.evaluate(t, y, dy);
  }

  /** Returns whether {@code f} is independent of {@code t}. */
  public boolean isAutonomous() {
    return autonomous;
  }

  /** Returns a copy of the state at time 0. */
  public double[] initialState() {
    return initialState.clone();
  }

  /** Returns the time that the reference belongs to. */
  public double endTime() {
    return endTime;
  }

  /** Returns a copy of the rows of {@code M}, unless it is the identity. */
  public Optional<double[][]> massMatrix() {
    return Optional.ofNullable(mass)
        .map(rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
  }

  /**
   * Returns how far below the diagonal the Jacobian may reach: {@code dimension() - 1} if dense.
   */
  public int lowerBandwidth() {
    return bandwidth;
  }

  /**
   * Returns how far above the diagonal the Jacobian may reach: {@code dimension() - 1} if dense.
   */
  public int upperBandwidth() {
    return bandwidth;
  }

  /** Returns the answer at the end time. Only a resized problem has none. */
  public Optional<Reference> reference() {
    return Optional.ofNullable(reference);
  }

  /** Returns an absolute tolerance that suits a relative one, given the variables' sizes. */
  public double absoluteTolerance(double relativeTolerance) {
    return smallestScale * relativeTolerance;
  }

  /**
   * Returns the error of a final state, on the scale of a relative tolerance: the largest {@code |y
   * - reference| / (|reference| + absoluteTolerance(1))}. It is NaN if any variable is.
   *
   * @throws IllegalStateException if the problem has no reference
   */
  public double error(double[] finalState) {
    if (reference == null) {
      throw new IllegalStateException(name + " has no reference answer");
    }
    if (finalState.length != dimension()) {
      throw new IllegalArgumentException(
          "finalState must have length " + dimension() + ", but has length " + finalState.length);
    }
    if (Arrays.stream(finalState).anyMatch(Double::isNaN)) {
      return Double.NaN;
    }
    int[] indices = reference.indices();
    double[] values = reference.values();
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      double difference = Math.abs(finalState[indices[i]] - values[i]);
      largest = Math.max(largest, difference / (Math.abs(values[i]) + smallestScale));
    }
    return largest;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Gathers a problem's data. */
  static final class Builder {
    private final String name;
    private final Kind kind;
    private final Equations equations;
    private double[] initialState = {};
    private double endTime;
    private double smallestScale = 1;
    private int bandwidth = Integer.MAX_VALUE;
    private boolean autonomous = true;
    private double @Nullable [][] mass;

    Builder(String name, Kind kind, Equations equations) {
      this.name = name;
      this.kind = kind;
      this.equations = equations;
    }

    Builder from(double... state) {
      initialState = state;
      return this;
    }

    Builder until(double time) {
      endTime = time;
      return this;
    }

    /** Sets the size below which a variable's error is judged absolutely. */
    Builder smallestScale(double scale) {
      smallestScale = scale;
      return this;
    }

    Builder bandwidth(int diagonals) {
      bandwidth = diagonals;
      return this;
    }

    Builder timeDependent() {
      autonomous = false;
      return this;
    }

    Builder mass(double[][] rows) {
      mass = rows;
      return this;
    }

    Problem build(@Nullable Reference reference) {
      return new Problem(this, reference);
    }
  }
}
