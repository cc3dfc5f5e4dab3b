package dev.odeon.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The distances after a jump at which it shows again in a higher derivative. */
final class DelaySums {
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  private DelaySums() {}

  /**
   * Returns the distinct sums of two to {@code terms} delays, but none that equals a delay. Their
   * number grows as a power of the number of delays, so the longest sums, whose jumps are the
   * weakest, are left out as far as {@code most} demands.
   */
  static double[] of(double[] delays, int terms, int most) {
    TreeSet<Double> known = new TreeSet<>();
    List<Double> level = new ArrayList<>(List.of(0.0));
    List<Double> sums = new ArrayList<>();
    for (int count = 1; count <= terms; count++) {
      List<Double> next = new ArrayList<>();
      for (double shorter : level) {
        for (double delay : delays) {
          double sum = shorter + delay;
          Double near = known.ceiling(sum * (1 - ROUNDING));
          if (near == null || near > sum * (1 + ROUNDING)) {
            known.add(sum);
            next.add(sum);
          }
        }
      }
      if (count > 1) {
        if (sums.size() + next.size() > most) {
          break;
        }
        sums.addAll(next);
      }
      level = next;
    }
    return sums.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
