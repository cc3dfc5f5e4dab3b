package dev.odeon.sensitivity;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.Sparsity;
import dev.odeon.system.SplitPart;
import dev.odeon.system.StateAction;
import dev.odeon.system.StateFunction;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A system with its variational equations, laid out by {@link Columns}, for one run. */
final class VariationalSystem<S> implements OdeSystem<S> {
  final OdeSystem<S> model;
  private final Columns columns;
  private final Scales scales;
  private final List<Trigger> triggers;
  private final double from;
  private final double[] start;
  private final int n;
  private final TangentField field;
  private final Optional<ConstantMatrix> mass;
  private final double[] state;
  private @Nullable Sparsity pattern;

  VariationalSystem(
      OdeSystem<S> model,
      Columns columns,
      Scales scales,
      List<Trigger> triggers,
      double from,
      double[] start) {
    this.model = model;
    this.columns = columns;
    this.scales = scales;
    this.triggers = triggers;
    this.from = from;
    this.start = start;
    n = columns.n;
    state = new double[n];
    field = TangentField.of(model, columns, scales, this::modelSparsity);
    mass = model.massMatrix().map(this::repeated);
  }

  /** Returns an action on the model's state as one on all variables. */
  StateAction ofState(StateAction action) {
    return (t, z) -> action.apply(t, stateIn(z));
  }

  private double[] stateIn(double[] z) {
    System.arraycopy(z, 0, state, 0, n);
    return state;
  }

  Sparsity modelSparsity() {
    if (pattern == null) {
      pattern = model.sparsity(from, start.clone());
    }
    return pattern;
  }

  @Override
  public int dimension() {
    return columns.size();
  }

  @Override
  public void rhs(double t, double[] z, double[] dz) {
    field.evaluate(t, z, dz);
  }

  @Override
  public void pack(S initial, double[] z) {
    model.pack(initial, state);
    Arrays.fill(z, 0);
    Vectors.copy(state, z);
    for (int j = 0; j < columns.initial; j++) {
      z[columns.start(j) + j] = 1;
    }
  }

  @Override
  public S unpack(double[] z) {
    return model.unpack(Arrays.copyOf(z, n));
  }

  @Override
  public S unpackDerivative(double[] dz) {
    return model.unpackDerivative(Arrays.copyOf(dz, n));
  }

  @Override
  public String variableName(int index) {
    int column = index / n - 1;
    if (column < 0) {
      return model.variableName(index);
    }
    String by =
        column < columns.initial
            ? model.variableName(column) + "(0)"
            : columns.parameterName(column);
    return "d" + model.variableName(index % n) + "/d" + by;
  }

  @Override
  public boolean isAutonomous() {
    return model.isAutonomous();
  }

  /** Only consistent initial values and the parts of a splitting need the whole pattern. */
  @Override
  public Sparsity sparsity(double t, double[] z) {
    Sparsity block = modelSparsity();
    return Sparsity.of(
        dimension(),
        row -> IntStream.concat(shifted(block, row % n), shifted(block, row)).toArray());
  }

  /** Returns the columns of a row in the matrix that repeats a block along its diagonal. */
  private IntStream shifted(Sparsity block, int row) {
    return IntStream.range(block.rowStart(row % n), block.rowStart(row % n + 1))
        .map(entry -> row - row % n + block.column(entry));
  }

  private ConstantMatrix repeated(ConstantMatrix matrix) {
    Sparsity block = matrix.sparsity();
    Sparsity whole = Sparsity.of(columns.size(), row -> shifted(block, row).toArray());
    double[] values = new double[whole.size()];
    Arrays.setAll(values, entry -> matrix.value(entry % block.size()));
    return ConstantMatrix.of(whole, values);
  }

  @Override
  public Optional<ConstantMatrix> massMatrix() {
    return mass;
  }

  /**
   * The derivatives of positions are positions, and so for momenta. That keeps the structure, and
   * makes the result the exact derivative of the method's own map.
   */
  @Override
  public Optional<Partition> partition() {
    return model
        .partition()
        .map(
            own ->
                Partition.of(
                    inEachColumn(own.positions()),
                    inEachColumn(own.momenta()),
                    field,
                    field,
                    own.structure(from, start.clone())));
  }

  private int[] inEachColumn(int[] indices) {
    return IntStream.rangeClosed(0, columns.count)
        .flatMap(block -> Arrays.stream(indices).map(index -> block * n + index))
        .toArray();
  }

  @Override
  public List<SplitPart> parts() {
    return TangentParts.of(model, columns, scales);
  }

  @Override
  public List<ConservedQuantity> invariants() {
    return model.invariants().stream().map(this::extended).toList();
  }

  private ConservedQuantity extended(ConservedQuantity invariant) {
    StateFunction value = (t, z) -> invariant.value(t, stateIn(z));
    VectorField gradient = invariant.gradient().orElse(null);
    if (gradient == null) {
      return ConservedQuantity.of(invariant.name(), value);
    }
    double[] own = new double[n];
    return ConservedQuantity.of(
        invariant.name(),
        value,
        (t, z, out) -> {
          gradient.evaluate(t, stateIn(z), own);
          Arrays.fill(out, 0);
          Vectors.copy(own, out);
        });
  }

  @Override
  public List<Trigger> events() {
    return triggers;
  }

  @Override
  public Optional<Inputs> inputs() {
    return model.inputs();
  }
}
