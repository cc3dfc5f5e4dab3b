package dev.odeon.plot;

/** A named set of points, and how to draw it. */
record Curve(String name, Style style, Source source) {
  enum Style {
    /** A line that moves one way along x. */
    GRAPH,
    /** A line that may go anywhere. */
    PATH,
    /** Small dots. */
    DOTS,
    /** A few marks, joined by a line. */
    MARKS
  }

  /** Makes the points when they are drawn, since a logarithmic axis wants other times sampled. */
  @FunctionalInterface
  interface Source {
    Points points(boolean logX);
  }
}
