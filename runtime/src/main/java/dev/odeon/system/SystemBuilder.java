package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Assembles an {@link OdeSystem} over arrays from lambdas, without the processor. An array that one
 * of them fills holds zeros on entry.
 */
public final class SystemBuilder {
  final int dimension;
  final VectorField rhs;
  final List<SplitPart> parts = new ArrayList<>();
  final List<ConservedQuantity> invariants = new ArrayList<>();
  final List<Trigger> events = new ArrayList<>();
  List<String> names = List.of();
  List<String> parameterNames = List.of();
  double[] parameterValues = {};
  boolean autonomous;
  @Nullable Sparsity sparsity;
  @Nullable VectorField jacobian;
  @Nullable VectorField timeDerivative;
  @Nullable ConstantMatrix massMatrix;
  @Nullable Partition partition;
  @Nullable Inputs inputs;
  @Nullable Tangents tangents;

  SystemBuilder(int dimension, VectorField rhs) {
    Require.atLeast("dimension", dimension, 1);
    this.dimension = dimension;
    this.rhs = Require.present("rhs", rhs);
  }

  /** Names the variables. */
  public SystemBuilder names(String... variableNames) {
    requireDimension("variableNames", variableNames.length);
    names = List.of(variableNames);
    return this;
  }

  /** Declares that the right-hand side doesn't depend on {@code t}. */
  public SystemBuilder autonomous() {
    autonomous = true;
    return this;
  }

  /** Declares the Jacobian's pattern; the default is dense. */
  public SystemBuilder sparsity(Sparsity pattern) {
    requireDimension("pattern", pattern.dimension());
    sparsity = pattern;
    return this;
  }

  /** Gives the Jacobian. Its entries stand in the pattern's order: row-major if dense. */
  public SystemBuilder jacobian(VectorField entries) {
    jacobian = Require.present("entries", entries);
    return this;
  }

  /** Gives the partial derivative of the right-hand side by {@code t}. */
  public SystemBuilder timeDerivative(VectorField derivative) {
    timeDerivative = Zeroed.field(Require.present("derivative", derivative), dimension);
    return this;
  }

  /** Gives the matrix {@code M} of {@code M y' = f(t, y)}, which may be singular. */
  public SystemBuilder massMatrix(ConstantMatrix matrix) {
    requireDimension("matrix", matrix.sparsity().dimension());
    massMatrix = matrix;
    return this;
  }

  /** Divides the variables, all of them, into positions and momenta. */
  public SystemBuilder partition(Partition division) {
    int[] indices =
        IntStream.concat(Arrays.stream(division.positions()), Arrays.stream(division.momenta()))
            .sorted()
            .toArray();
    Require.that(
        Arrays.equals(indices, IntStream.range(0, dimension).toArray()),
        "the partition must name each of the " + dimension + " variables once");
    partition = Zeroed.partition(division, dimension);
    return this;
  }

  /** Adds a part. The parts' fields must sum to the right-hand side. */
  public SystemBuilder part(SplitPart part) {
    parts.add(Zeroed.part(Require.present("part", part), dimension));
    return this;
  }

  /** Adds an invariant. */
  public SystemBuilder invariant(ConservedQuantity invariant) {
    invariants.add(Zeroed.invariant(Require.present("invariant", invariant), dimension));
    return this;
  }

  /** Adds an event. */
  public SystemBuilder event(Trigger event) {
    events.add(Require.present("event", event));
    return this;
  }

  /** Declares an array that the lambdas read and that may change between advances. */
  public SystemBuilder inputs(double[] values) {
    inputs = new ArrayInputs(Require.present("values", values));
    return this;
  }

  /**
   * Names the elements of an array that the lambdas read, as parameters for sensitivities. These
   * set each to nearby values for a moment, so threads can't share the system. The array also
   * serves as the {@link #inputs}, unless another is declared.
   */
  public SystemBuilder parameters(double[] values, String... parameterNames) {
    Require.length("values", values, Require.present("parameterNames", parameterNames).length);
    Require.that(
        Set.copyOf(Arrays.asList(parameterNames)).size() == values.length,
        "parameterNames must differ from each other");
    this.parameterNames = List.of(parameterNames);
    parameterValues = values;
    return inputs == null ? inputs(values) : this;
  }

  /** Gives the derivatives that sensitivities need, in place of differences by parameters. */
  public SystemBuilder tangents(Tangents derivatives) {
    tangents = Require.present("derivatives", derivatives);
    return this;
  }

  /** Returns the system. Later changes to this builder don't reach it. */
  public OdeSystem<double[]> build() {
    return new BuiltSystem(this);
  }

  private void requireDimension(String name, int size) {
    Require.that(
        size == dimension, name + " has size " + size + ", but the dimension is " + dimension);
  }

  private static final class ArrayInputs implements Inputs {
    private final double[] values;

    ArrayInputs(double[] values) {
      this.values = values;
    }

    @Override
    public int count() {
      return values.length;
    }

    @Override
    public void read(long[] bits) {
      for (int i = 0; i < values.length; i++) {
        bits[i] = Double.doubleToRawLongBits(values[i]);
      }
    }

    @Override
    public void write(long[] bits) {
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.longBitsToDouble(bits[i]);
      }
    }
  }
}
