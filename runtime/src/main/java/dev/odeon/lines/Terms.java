package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import dev.odeon.system.Sparsity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives that the equations may read, and the Jacobian's pattern that follows.
 *
 * <p>Every first and second derivative that the boundaries allow is among them, so that a branch in
 * an equation can't hide one from the pattern. Higher and mixed ones widen the stencil, and are
 * there only if a trial call reads them.
 */
final class Terms {
  /**
   * One derivative of one field, and its place in the list of all.
   *
   * @param ownRefusal why the field's own equation may not read it, if so
   * @param foreignRefusal why the equations of other fields may not
   */
  record Term(
      int index,
      int field,
      int timesByX,
      int timesByY,
      Derivative operator,
      @Nullable String ownRefusal,
      @Nullable String foreignRefusal) {}

  private final Layout layout;
  private final Set<Reading> readings;
  private final List<Term> all = new ArrayList<>();
  private final List<List<Term>> ofField = new ArrayList<>();

  Terms(Layout layout, List<ToDoubleFunction<Point>> equations) {
    this.layout = layout;
    layout.fields.forEach(field -> ofField.add(new ArrayList<>()));
    readings = new Trial(layout.grid).readingsOf(equations);
    for (Reading reading : readings) {
      add(layout.indexOf(reading.field), reading.timesByX, reading.timesByY);
    }
    for (Reading reading : readings) {
      Term term = find(layout.indexOf(reading.field), reading.timesByX, reading.timesByY);
      if (term != null) {
        requireStable(reading.equation, term);
      }
    }
    for (int field = 0; field < ofField.size(); field++) {
      for (int axis = 0; axis < layout.grid.dimensions(); axis++) {
        Axis line = layout.grid.axis(axis);
        for (int times = 1; times <= 2; times++) {
          if (openSide(field, axis) == null && line.supports(times)) {
            add(field, axis == 0 ? times : 0, axis == 1 ? times : 0);
          }
        }
      }
    }
  }

  int size() {
    return all.size();
  }

  /** Returns a derivative that the equation of a field, given by its index, wants to read. */
  Term get(int equation, int field, int timesByX, int timesByY) {
    Term term = find(field, timesByX, timesByY);
    if (term != null) {
      requireStable(equation, term); // A branch may have hidden it from the trial call.
      return term;
    }
    newTerm(field, timesByX, timesByY); // It throws if there is a more basic cause.
    throw new IllegalArgumentException(
        "derivative(%s, %s, %s) was not read in the trial call; read it first, outside of any branch"
            .formatted(layout.fields.get(field), timesByX, timesByY));
  }

  Sparsity sparsity() {
    return Sparsity.of(
        layout.size(),
        variable -> {
          int node = layout.nodeOf[variable];
          IntStream.Builder columns = IntStream.builder();
          for (int field = 0; field < ofField.size(); field++) {
            layout.forEachVariable(field, node, columns);
          }
          for (Term term : all) {
            term.operator.reach(node).forEach(k -> layout.forEachVariable(term.field, k, columns));
          }
          return columns.build().toArray();
        });
  }

  private void add(int field, int timesByX, int timesByY) {
    if ((timesByX != 0 || timesByY != 0) && find(field, timesByX, timesByY) == null) {
      Term term = newTerm(field, timesByX, timesByY);
      all.add(term);
      ofField.get(field).add(term);
    }
  }

  private @Nullable Term find(int field, int timesByX, int timesByY) {
    List<Term> terms = ofField.get(field);
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      if (term.timesByX == timesByX && term.timesByY == timesByY) {
        return term;
      }
    }
    return null;
  }

  private Term newTerm(int field, int timesByX, int timesByY) {
    Derivative operator =
        layout.grid.derivative(
            timesByX, timesByY, side -> loss(field, side, side.axis == 0 ? timesByX : timesByY));
    for (int axis = 0; axis < layout.grid.dimensions(); axis++) {
      int times = axis == 0 ? timesByX : timesByY;
      Side open = openSide(field, axis);
      String subject =
          layout.fields.get(field) + " is differentiated by " + (axis == 0 ? "x" : "y");
      Require.that(
          times == 0 || open == null,
          subject + ", but has no " + open + " boundary; Boundary.free() says that none is meant");
      Require.that(
          times <= 2 || layout.grid.axis(axis).periodic,
          subject
              + " more than twice, which needs a periodic axis, as an end takes one condition;"
              + " or write it as several fields");
    }
    return new Term(
        all.size(),
        field,
        timesByX,
        timesByY,
        operator,
        instability(field, true, timesByX, timesByY),
        instability(field, false, timesByX, timesByY));
  }

  private void requireStable(int equation, Term term) {
    String refusal = equation == term.field ? term.ownRefusal : term.foreignRefusal;
    if (refusal != null) {
      throw new IllegalArgumentException(
          "the equation of " + layout.fields.get(equation) + " reads " + refusal);
    }
  }

  private @Nullable String instability(int field, boolean own, int timesByX, int timesByY) {
    for (int axis = 0; axis < layout.grid.dimensions(); axis++) {
      int times = axis == 0 ? timesByX : timesByY;
      Coupling coupling;
      if (times == 1) {
        coupling = own || diffuses(field, axis) ? Coupling.TRANSPORT : Coupling.SOUND;
      } else {
        coupling = own ? Coupling.DIFFUSION : Coupling.VIBRATION;
      }
      if (times > 0 && !coupling.isStableOn(layout.grid.axis(axis))) {
        return (layout.fields.get(field) + "_" + "x".repeat(timesByX) + "y".repeat(timesByY))
            + (", " + coupling.whyUnstableOn(layout.grid.axis(axis)));
      }
    }
    return null;
  }

  /**
   * Returns the orders that one-sided formulas give up at a side. At full order they make advection
   * grow from order 4 on, and waves from order 6. The solution keeps its order: an error at a few
   * nodes shrinks by a factor of the spacing, and by two where diffusion meets a given value.
   */
  private int loss(int field, Side side, int times) {
    int order = (side.axis == 0 ? layout.grid.xAxis : layout.grid.yAxis).order;
    if (times == 1) {
      return order < 4 ? 0 : carriesWaves(field, side.axis) ? 2 : 1;
    }
    Boundary boundary = layout.fields.get(field).boundary(side);
    if (times != 2 || order < 6 || boundary == null) {
      return 0;
    }
    return boundary.slopeFactor == 0 && !boundary.isFree() ? 2 : 1;
  }

  /**
   * Returns whether the field is part of a first-order system, as in {@code u_t = v_x, v_t = u_x}.
   * Those stay stable only if they give up two orders at the ends, and so one in all.
   */
  private boolean carriesWaves(int field, int axis) {
    return readingsOf(field).anyMatch(r -> r.times(axis) == 1 && r.equation != field)
        && !diffuses(field, axis);
  }

  private boolean diffuses(int field, int axis) {
    return readingsOf(field).anyMatch(r -> r.times(axis) == 2 && r.equation == field);
  }

  private Stream<Reading> readingsOf(int field) {
    return readings.stream().filter(reading -> layout.indexOf(reading.field) == field);
  }

  /** Returns an end of the axis that needs a condition and has none. */
  private @Nullable Side openSide(int field, int axis) {
    return Arrays.stream(Side.values())
        .filter(side -> side.axis == axis && !layout.grid.axis(axis).periodic)
        .filter(side -> layout.fields.get(field).boundary(side) == null)
        .findFirst()
        .orElse(null);
  }

  private record Reading(int equation, Field field, int timesByX, int timesByY) {
    int times(int axis) {
      return axis == 0 ? timesByX : timesByY;
    }
  }

  /** A point at which everything is 1, and which notes what is read. */
  private static final class Trial implements Point {
    private final Grid grid;
    private final Set<Reading> readings = new LinkedHashSet<>();
    private int equation;
    private int node;

    Trial(Grid grid) {
      this.grid = grid;
    }

    @SuppressWarnings("ReturnValueIgnored") // Only what the equations read matters.
    Set<Reading> readingsOf(List<ToDoubleFunction<Point>> equations) {
      for (equation = 0; equation < equations.size(); equation++) {
        try {
          for (node = 0; node < grid.size(); node++) {
            equations.get(equation).applyAsDouble(this);
          }
        } catch (RuntimeException outsideItsDomain) {
          // The trial values are made up. A fault that real ones meet too shows in the run.
        }
      }
      return readings;
    }

    @Override
    public double t() {
      return 0;
    }

    @Override
    public double x() {
      return grid.x(node);
    }

    @Override
    public double y() {
      return grid.y(node);
    }

    @Override
    public double value(Field field) {
      return derivative(field, 0, 0);
    }

    @Override
    public double derivative(Field field, int timesByX, int timesByY) {
      readings.add(new Reading(equation, field, timesByX, timesByY));
      return 1;
    }

    @Override
    public double laplacian(Field field) {
      return grid.dimensions() == 1 ? dxx(field) : dxx(field) * dyy(field);
    }
  }
}
