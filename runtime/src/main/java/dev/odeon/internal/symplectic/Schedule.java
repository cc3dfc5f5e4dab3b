package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.KernelTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Spreads a table for two fields over any number of parts, and over time. The table is a
 * composition of a first-order method and its adjoint, and keeps its order whichever method that is
 * (McLachlan, 1995). Here it is: the first part, the passing of time, then the other parts. Time is
 * thus a field of its own, each part sees it frozen, and the flows that meet at either end of the
 * sequence see the same time, so that they merge.
 */
final class Schedule {
  private final List<Flow> flows = new ArrayList<>();

  private record Flow(int part, double weight, double time) {}

  private Schedule() {}

  /**
   * Lists the flows of a step.
   *
   * @param apart for each part, whether it is solved by a symmetric method of too low an order to
   *     pass for its flow. Merging its steps would undo the cancellation of their errors.
   */
  static KernelTable.Splitting of(Table table, boolean[] apart) {
    var schedule = new Schedule();
    int last = apart.length - 1;
    double[] sizes = Arrays.copyOf(table.alternatingWeights(), 2 * table.kick().length);
    double[] outerTimes = Table.nodes(table.drift());
    double[] innerTimes = Table.nodes(table.kick());
    // In a composition of Strang's steps the innermost part is the symmetric step's middle.
    boolean innermostApart = apart[last] && table.weights() == null;
    for (int i = 0; i < table.kick().length; i++) {
      double back = i == 0 ? 0 : sizes[2 * i - 1];
      double forth = sizes[2 * i];
      double next = sizes[2 * i + 1];
      if (last > 0) {
        schedule.addPair(0, apart[0], back, forth, table.kick()[i], outerTimes[i]);
      }
      double time = innerTimes[i + 1];
      for (int part = 1; part < last; part++) {
        schedule.add(part, forth, time);
      }
      schedule.addPair(last, innermostApart, forth, next, table.drift()[i], time);
      for (int part = last - 1; part > 0; part--) {
        schedule.add(part, next, time);
      }
    }
    return new KernelTable.Splitting(
        schedule.flows.stream().mapToInt(Flow::part).toArray(),
        schedule.flows.stream().mapToDouble(Flow::weight).toArray(),
        schedule.flows.stream().mapToDouble(Flow::time).toArray());
  }

  private void addPair(
      int part, boolean apart, double one, double other, double both, double time) {
    if (apart) {
      add(part, one, time);
      add(part, other, time);
    } else {
      add(part, both, time);
    }
  }

  private void add(int part, double weight, double time) {
    if (weight != 0) {
      flows.add(new Flow(part, weight, time));
    }
  }
}
