package dev.odeon.processor.lanes;

import dev.odeon.processor.graph.Node;
import dev.odeon.spi.LaneKernel;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * One table's step as operations on the rows of a {@link LaneKernel}.
 *
 * @param sequence the values stage by stage, an order in which few must be kept at a time
 * @param inputs the row that each leaf reads
 * @param parameters the values of the model that fill the parameters' rows
 */
record LaneStep(
    List<Phase> phases, List<Node> sequence, Map<Node, Integer> inputs, List<Node> parameters) {
  /**
   * One method of the kernel.
   *
   * @param stores the value that each row gets
   * @param prepared values that only later phases need
   */
  record Phase(String name, SortedMap<Integer, Node> stores, List<Node> prepared) {
    List<Node> roots() {
      return Stream.concat(stores.values().stream(), prepared.stream()).toList();
    }
  }
}
