package dev.odeon.delay;

import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.Sparsity;
import dev.odeon.system.StateAction;
import dev.odeon.system.StateCondition;
import dev.odeon.system.StateFunction;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The ordinary system of one run: it looks the past up before each call of the equations. Their
 * derivative by time, their flows and their kernels take the past to stand still, so it hides them.
 */
final class LaggedSystem<S> implements OdeSystem<S> {
  private final OdeSystem<S> equations;
  private final Past past;

  LaggedSystem(OdeSystem<S> equations, Past past) {
    this.equations = equations;
    this.past = past;
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    past.lookUp(t);
    equations.rhs(t, y, dy);
  }

  @Override
  public Sparsity sparsity(double t, double[] y) {
    // A pattern found by probing must not miss the terms that a past of zeros would hide.
    past.fillWithProbe();
    return equations.sparsity(t, y);
  }

  @Override
  public Optional<VectorField> exactJacobian() {
    return equations.exactJacobian().map(this::field);
  }

  @Override
  public Optional<Partition> partition() {
    return equations.partition().map(LaggedPartition::new);
  }

  @Override
  public List<Trigger> events() {
    return equations.events().stream().map(this::trigger).toList();
  }

  private Trigger trigger(Trigger own) {
    Trigger lagged = Trigger.onZero(own.name(), function(own.function())).locatedBy(own.location());
    if (own.direction() != 0) {
      lagged = own.direction() > 0 ? lagged.rising() : lagged.falling();
    }
    if (own.stopCount() > 0) {
      lagged = lagged.stopAfter(own.stopCount());
    }
    lagged = own.rate().map(this::function).map(lagged::withRate).orElse(lagged);
    lagged = own.guard().map(this::condition).map(lagged::onlyIf).orElse(lagged);
    return own.action().map(this::action).map(lagged::then).orElse(lagged);
  }

  private VectorField field(VectorField own) {
    return (t, y, out) -> {
      past.lookUp(t);
      own.evaluate(t, y, out);
    };
  }

  private StateFunction function(StateFunction own) {
    return (t, y) -> {
      past.lookUp(t);
      return own.value(t, y);
    };
  }

  private StateCondition condition(StateCondition own) {
    return (t, y) -> {
      past.lookUp(t);
      return own.holds(t, y);
    };
  }

  private StateAction action(StateAction own) {
    return (t, y) -> {
      past.lookUp(t);
      own.apply(t, y);
    };
  }

  @Override
  public int dimension() {
    return equations.dimension();
  }

  @Override
  public String variableName(int index) {
    return equations.variableName(index);
  }

  @Override
  public S unpack(double[] y) {
    return equations.unpack(y);
  }

  @Override
  public S unpackDerivative(double[] dy) {
    return equations.unpackDerivative(dy);
  }

  @Override
  public void pack(S state, double[] y) {
    equations.pack(state, y);
  }

  @Override
  public Optional<ConstantMatrix> massMatrix() {
    return equations.massMatrix();
  }

  @Override
  public List<ConservedQuantity> invariants() {
    return equations.invariants();
  }

  @Override
  public Optional<Inputs> inputs() {
    return equations.inputs();
  }

  private final class LaggedPartition implements Partition {
    private final Partition own;

    LaggedPartition(Partition own) {
      this.own = own;
    }

    @Override
    public int[] positions() {
      return own.positions();
    }

    @Override
    public int[] momenta() {
      return own.momenta();
    }

    @Override
    public void velocity(double t, double[] y, double[] dy) {
      past.lookUp(t);
      own.velocity(t, y, dy);
    }

    @Override
    public void force(double t, double[] y, double[] dy) {
      past.lookUp(t);
      own.force(t, y, dy);
    }

    /** A velocity that reads the past depends on time, which no separable system's does. */
    @Override
    public Structure structure(double t, double[] y) {
      double[] one = new double[y.length];
      double[] other = new double[y.length];
      velocity(t, y, one);
      past.fillWithProbe();
      own.velocity(t, y, other);
      return Arrays.stream(positions()).allMatch(i -> one[i] == other[i])
          ? own.structure(t, y)
          : Structure.COUPLED;
    }
  }
}
