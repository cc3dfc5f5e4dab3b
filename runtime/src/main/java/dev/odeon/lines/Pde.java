package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.StateFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Partial differential equations {@code u_t = F(t, x, u, u_x, u_xx, ...)} on a grid, as a system of
 * ordinary ones that knows its Jacobian's pattern. It is immutable, and several threads may share
 * it. After a thread's first call, the right-hand side allocates nothing.
 *
 * <pre>{@code
 * Field u = Field.named("u").left(Boundary.dirichlet(t -> Math.sin(t))).right(Boundary.neumann(0));
 * Pde heat = Pde.of(Grid.uniform(0, 1, 41), u, p -> p.dxx(u) / 8);
 * Solution<PdeState> solution = Solver.of(heat).solve(heat.zeroState(), 0, 4);
 * u.in(solution).at(2.5, 0.3);
 * }</pre>
 */
public final class Pde implements OdeSystem<PdeState> {
  private final Layout layout;
  private final Terms terms;
  private final List<ToDoubleFunction<Point>> equations;

  @SuppressWarnings("ThreadLocalUsage") // The arrays' shapes belong to this system.
  private final ThreadLocal<Cursor> cursors;

  private volatile @Nullable Sparsity pattern; // made when a stiff method asks

  private Pde(Layout layout, List<ToDoubleFunction<Point>> equations) {
    this.layout = layout;
    this.equations = equations;
    Terms found = new Terms(layout, equations);
    terms = found;
    cursors = ThreadLocal.withInitial(() -> new Cursor(layout, found));
  }

  /** Returns the equation {@code field_t = rate}. */
  public static Pde of(Grid grid, Field field, ToDoubleFunction<Point> rate) {
    return builder(grid).equation(field, rate).build();
  }

  /** Starts a system of several fields. */
  public static Builder builder(Grid grid) {
    return new Builder(Require.present("grid", grid));
  }

  /** Collects one equation for each field. */
  public static final class Builder {
    private final Grid grid;
    private final List<Field> fields = new ArrayList<>();
    private final List<ToDoubleFunction<Point>> equations = new ArrayList<>();

    private Builder(Grid grid) {
      this.grid = grid;
    }

    /** Adds the equation {@code field_t = rate}. The rate must depend on its point alone. */
    public Builder equation(Field field, ToDoubleFunction<Point> rate) {
      String name = Require.present("field", field).name();
      Require.that(
          fields.stream().noneMatch(other -> other.name().equals(name)),
          "field " + name + " has an equation already");
      equations.add(Require.present("rate", rate));
      fields.add(field);
      return this;
    }

    /**
     * Returns the system, after calling the equations with trial values to see what they read.
     *
     * @throws IllegalArgumentException if they read a derivative that lacks a boundary, or that the
     *     grid's order would make unstable at one
     */
    public Pde build() {
      Require.that(!fields.isEmpty(), "there is no equation");
      return new Pde(new Layout(grid, List.copyOf(fields)), List.copyOf(equations));
    }
  }

  /** Returns the state in which all fields are 0; {@link PdeState#with} sets them. */
  public PdeState zeroState() {
    return new PdeState(layout, new double[dimension()], false);
  }

  /** Returns a field's value at a place on a line as a function for events. */
  public StateFunction probe(Field field, double x) {
    layout.grid.requireDimensions(1);
    return probe(field, layout.grid.interpolation(x, 0));
  }

  /** Returns a field's value at a place on a rectangle as a function for events. */
  public StateFunction probe(Field field, double x, double y) {
    layout.grid.requireDimensions(2);
    return probe(field, layout.grid.interpolation(x, y));
  }

  private StateFunction probe(Field field, Stencil weights) {
    int index = layout.indexOf(field);
    return (t, y) -> weights.apply(cursors.get().expand(index, t, y), 0, 1);
  }

  @Override
  public int dimension() {
    return layout.size();
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    cursors.get().evaluate(equations, t, y, dy);
  }

  @Override
  public void pack(PdeState state, double[] y) {
    Require.that(
        layout.matches(Require.present("state", state).layout),
        "state has another grid, other fields or other boundaries; copy it with PdeState.with");
    System.arraycopy(state.variables, 0, y, 0, dimension());
  }

  @Override
  public PdeState unpack(double[] y) {
    return new PdeState(layout, Arrays.copyOf(y, dimension()), false);
  }

  @Override
  public PdeState unpackDerivative(double[] dy) {
    return new PdeState(layout, Arrays.copyOf(dy, dimension()), true);
  }

  /** Returns the field and the place of a variable, such as {@code u(0.25)}. */
  @Override
  public String variableName(int index) {
    return layout.variableName(index);
  }

  @Override
  public Sparsity sparsity(double t, double[] y) {
    Sparsity known = pattern;
    if (known == null) {
      known = terms.sparsity();
      pattern = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return "Pde" + layout.fields + " on " + layout.grid;
  }
}
