package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One term of a right-hand side, with its exact flow if that is known. Immutable. */
public final class SplitPart {
  private final String name;
  private final VectorField field;
  private final @Nullable ExactFlow flow;
  private final boolean hamiltonian;

  private SplitPart(String name, VectorField field, @Nullable ExactFlow flow, boolean hamiltonian) {
    this.name = Require.present("name", name);
    this.field = Require.present("field", field);
    this.flow = flow;
    this.hamiltonian = hamiltonian;
  }

  /** Returns the part with the given vector field. */
  public static SplitPart of(String name, VectorField field) {
    return new SplitPart(name, field, null, false);
  }

  /** Returns this part with its exact flow. */
  public SplitPart withFlow(ExactFlow exactFlow) {
    return new SplitPart(name, field, Require.present("exactFlow", exactFlow), hamiltonian);
  }

  /** Returns this part, declared to come from a Hamiltonian in the system's partition. */
  public SplitPart hamiltonian() {
    return new SplitPart(name, field, flow, true);
  }

  /** Returns the name by which a method is assigned to the part. */
  public String name() {
    return name;
  }

  /** Returns the part's term of the right-hand side. */
  public VectorField field() {
    return field;
  }

  /** Returns the exact flow. */
  public Optional<ExactFlow> flow() {
    return Optional.ofNullable(flow);
  }

  /** Returns whether the part is known to come from a Hamiltonian. */
  public boolean isHamiltonian() {
    return hamiltonian;
  }
}
