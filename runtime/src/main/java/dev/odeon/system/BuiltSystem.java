package dev.odeon.system;

import dev.odeon.internal.support.Require;
import dev.odeon.spi.ModelTangents;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a {@link SystemBuilder} makes. */
final class BuiltSystem implements OdeSystem<double[]> {
  private final int dimension;
  private final VectorField rhs;
  private final List<String> names;
  private final boolean autonomous;
  private final Optional<Sparsity> sparsity;
  private final Optional<VectorField> jacobian;
  private final Optional<VectorField> timeDerivative;
  private final Optional<ConstantMatrix> massMatrix;
  private final Optional<Partition> partition;
  private final Optional<Inputs> inputs;
  private final Optional<Tangents> tangents;
  private final List<SplitPart> parts;
  private final List<ConservedQuantity> invariants;
  private final List<Trigger> events;

  BuiltSystem(SystemBuilder builder) {
    dimension = builder.dimension;
    rhs = builder.rhs;
    names = builder.names;
    autonomous = builder.autonomous;
    sparsity = Optional.ofNullable(builder.sparsity);
    jacobian =
        builder.jacobian == null
            ? Optional.empty()
            : Optional.of(
                Zeroed.field(
                    builder.jacobian, sparsity.map(Sparsity::size).orElse(dimension * dimension)));
    timeDerivative = Optional.ofNullable(builder.timeDerivative);
    massMatrix = Optional.ofNullable(builder.massMatrix);
    partition = Optional.ofNullable(builder.partition);
    inputs = Optional.ofNullable(builder.inputs);
    tangents =
        builder.tangents != null || builder.parameterNames.isEmpty()
            ? Optional.ofNullable(builder.tangents)
            : Optional.of(differenced(builder.parameterNames, builder.parameterValues));
    parts = List.copyOf(builder.parts);
    invariants = List.copyOf(builder.invariants);
    events = List.copyOf(builder.events);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    Arrays.fill(dy, 0, dimension, 0);
    rhs.evaluate(t, y, dy);
  }

  @Override
  public void pack(double[] state, double[] y) {
    Require.length("state", state, dimension);
    System.arraycopy(state, 0, y, 0, dimension);
  }

  @Override
  public double[] unpack(double[] y) {
    return Arrays.copyOf(y, dimension);
  }

  @Override
  public String variableName(int index) {
    return names.isEmpty() ? OdeSystem.super.variableName(index) : names.get(index);
  }

  @Override
  public boolean isAutonomous() {
    return autonomous;
  }

  @Override
  public Sparsity sparsity(double t, double[] y) {
    return sparsity.orElseGet(() -> Sparsity.dense(dimension));
  }

  @Override
  public Optional<VectorField> exactJacobian() {
    return jacobian;
  }

  @Override
  public Optional<VectorField> timeDerivative() {
    return timeDerivative;
  }

  @Override
  public Optional<ConstantMatrix> massMatrix() {
    return massMatrix;
  }

  @Override
  public Optional<Partition> partition() {
    return partition;
  }

  @Override
  public Optional<Inputs> inputs() {
    return inputs;
  }

  @Override
  public Optional<Tangents> tangents() {
    return tangents;
  }

  @Override
  public List<SplitPart> parts() {
    return parts;
  }

  @Override
  public List<ConservedQuantity> invariants() {
    return invariants;
  }

  @Override
  public List<Trigger> events() {
    return events;
  }

  private Tangents differenced(List<String> parameterNames, double[] values) {
    var differenced = new ModelTangents(this);
    for (int i = 0; i < values.length; i++) {
      int index = i;
      differenced
          .parameter(parameterNames.get(i), () -> values[index])
          .settable(value -> values[index] = value);
    }
    return differenced;
  }
}
