package dev.odeon.lines;

import dev.odeon.Solution;
import dev.odeon.internal.support.Require;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An unknown function of time and space, with its boundary conditions. It needs one at both ends of
 * each bounded axis along which it is differentiated, and none on a periodic axis. Immutable.
 * Equations and states know a field by its name.
 */
public final class Field {
  private final String name;
  private final Map<Side, Boundary> boundaries;

  private Field(String name, Map<Side, Boundary> boundaries) {
    this.name = name;
    this.boundaries = boundaries;
  }

  /** Returns a field without boundary conditions. */
  public static Field named(String name) {
    Require.that(!Require.present("name", name).isBlank(), "name must not be blank");
    return new Field(name, Map.of());
  }

  /** Sets the condition at the lowest x. */
  public Field left(Boundary boundary) {
    return with(Side.LEFT, boundary);
  }

  /** Sets the condition at the highest x. */
  public Field right(Boundary boundary) {
    return with(Side.RIGHT, boundary);
  }

  /** Sets the condition at the lowest y. */
  public Field bottom(Boundary boundary) {
    return with(Side.BOTTOM, boundary);
  }

  /** Sets the condition at the highest y. */
  public Field top(Boundary boundary) {
    return with(Side.TOP, boundary);
  }

  /** Returns this field's part of a solution, to be read at any time and place. */
  public FieldSolution in(Solution<PdeState> solution) {
    return new FieldSolution(this, Require.present("solution", solution));
  }

  /** Returns the name that messages, tables and plots use. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  @Nullable Boundary boundary(Side side) {
    return boundaries.get(side);
  }

  private Field with(Side side, Boundary boundary) {
    Map<Side, Boundary> changed = new EnumMap<>(Side.class);
    changed.putAll(boundaries);
    changed.put(side, Require.present("boundary", boundary));
    return new Field(name, changed);
  }
}
