package dev.odeon.plot;

import java.util.HashMap;
import java.util.Map;

/** The samples of several variables, read once for all of their curves. */
final class SharedSamples {
  private final Sampling sampling;
  private final Map<Boolean, double[][]> columns = new HashMap<>();

  SharedSamples(Sampling sampling) {
    this.sampling = sampling;
  }

  /** Returns one column against another; column 0 is time. */
  synchronized Points points(int x, int y, boolean logTime) {
    double[][] known = columns.computeIfAbsent(logTime, sampling::columns);
    return new Points(known[x], known[y]);
  }
}
