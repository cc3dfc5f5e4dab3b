package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.Sparsity;
import dev.odeon.system.SplitPart;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Some parts of a system at a frozen time, as their method sees them. It belongs to one run. */
final class PartSystem implements OdeSystem<double[]> {
  private final RunContext whole;
  private final SplitPart[] members;
  private final double[] term;
  private double time;

  PartSystem(RunContext whole, List<SplitPart> members) {
    this.whole = whole;
    this.members = members.toArray(SplitPart[]::new);
    term = new double[members.size() > 1 ? whole.dimension() : 0];
    time = whole.initialTime();
  }

  void freezeAt(double t) {
    time = t;
  }

  @Override
  public int dimension() {
    return whole.dimension();
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    members[0].field().evaluate(time, y, dy);
    for (int m = 1; m < members.length; m++) {
      members[m].field().evaluate(time, y, term);
      Vectors.addScaled(dy, 1, term, dy);
    }
  }

  @Override
  public void pack(double[] state, double[] y) {
    Vectors.copy(state, y);
  }

  @Override
  public double[] unpack(double[] y) {
    return y.clone();
  }

  @Override
  public String variableName(int index) {
    return whole.system().variableName(index);
  }

  @Override
  public boolean isAutonomous() {
    return true;
  }

  /** The sum's pattern holds each term's, unless two terms cancel. */
  @Override
  public Sparsity sparsity(double t, double[] y) {
    return whole.sparsity();
  }

  /** A term of a separable Hamiltonian isn't known to be separable itself. */
  @Override
  public Optional<Partition> partition() {
    Partition.Structure structure =
        Arrays.stream(members).allMatch(SplitPart::isHamiltonian)
            ? Partition.Structure.HAMILTONIAN
            : Partition.Structure.COUPLED;
    return whole
        .system()
        .partition()
        .map(p -> Partition.of(p.positions(), p.momenta(), this::rhs, this::rhs, structure));
  }

  @Override
  public List<SplitPart> parts() {
    return Arrays.stream(members).map(this::frozen).toList();
  }

  private SplitPart frozen(SplitPart part) {
    SplitPart field = SplitPart.of(part.name(), (t, y, out) -> part.field().evaluate(time, y, out));
    SplitPart solved =
        part.flow()
            .map(flow -> field.withFlow((t, y, h, out) -> flow.increment(time, y, h, out)))
            .orElse(field);
    return part.isHamiltonian() ? solved.hamiltonian() : solved;
  }
}
