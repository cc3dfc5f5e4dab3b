package dev.odeon.processor.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one generated method does.
 *
 * @param inPlace whether the stores overwrite what is read, and so must all come last
 */
public record Routine(List<Store> stores, Optional<Node> result, boolean inPlace) {
  /**
   * A statement that uses a value.
   *
   * @param before the Java in front of the value
   * @param condition the name of a flag that must be set, or empty
   * @param remark a comment for the end of the line, or empty
   */
  public record Store(String before, Node value, String after, String condition, String remark) {
    public Store(String before, Node value, String after, String condition) {
      this(before, value, after, condition, "");
    }

    public Store remarking(String comment) {
      return new Store(before, value, after, condition, comment);
    }

    public static Store of(String target, Node value) {
      return new Store(target + " = ", value, "", "");
    }

    public Store onlyIf(String flag) {
      return new Store(before, value, after, flag, remark);
    }
  }

  public static Routine returning(Node value) {
    return new Routine(List.of(), Optional.of(value), false);
  }

  public static Routine filling(String array, List<Node> values) {
    return new Routine(elements(array, values), Optional.empty(), false);
  }

  public static List<Store> elements(String array, List<Node> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> Store.of(array + "[" + i + "]", values.get(i)))
        .toList();
  }

  public List<Node> roots() {
    return Stream.concat(stores.stream().map(Store::value), result.stream()).toList();
  }

  /** Returns the number of operations in one run. */
  public int size() {
    return Walks.cone(roots(), node -> !node.isFixed()).size();
  }
}
