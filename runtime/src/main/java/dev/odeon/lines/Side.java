package dev.odeon.lines;

import java.util.Locale;

/** An end of an axis. */
enum Side {
  LEFT(0, false),
  RIGHT(0, true),
  BOTTOM(1, false),
  TOP(1, true);

  final int axis;
  final boolean upper;

  Side(int axis, boolean upper) {
    this.axis = axis;
    this.upper = upper;
  }

  /** Returns the name of the method of {@link Field} that sets this side. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
