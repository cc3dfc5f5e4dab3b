package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a user has said about the parts of a splitting.
 *
 * @param groups the parts that have a method; no two groups share a part
 * @param fallback the method of the other parts that have no exact flow
 * @param sequence the parts that come first
 */
record Assignments(List<Group> groups, Optional<Method> fallback, List<String> sequence) {
  static final Assignments NONE = new Assignments(List.of(), Optional.empty(), List.of());

  /** Parts that a splitting treats as one, with their method; without one, a part's exact flow. */
  record Group(List<String> names, Optional<Method> method) {}

  Assignments withGroup(Method method, String[] names) {
    List<String> members = distinct(names);
    List<Group> kept = new ArrayList<>();
    for (Group group : groups) {
      if (!Set.copyOf(group.names()).equals(Set.copyOf(members))) {
        Require.that(
            Collections.disjoint(group.names(), members),
            "names " + members + " overlap " + group.names() + ", which have a method already");
        kept.add(group);
      }
    }
    kept.add(new Group(members, Optional.of(Substeps.oneStep("method", method))));
    return new Assignments(List.copyOf(kept), fallback, sequence);
  }

  Assignments withFallback(Method method) {
    return new Assignments(groups, Optional.of(Substeps.oneStep("method", method)), sequence);
  }

  Assignments withSequence(String[] names) {
    return new Assignments(groups, fallback, distinct(names));
  }

  /** Returns every method that a part may get. */
  List<Method> methods() {
    return Stream.concat(
            groups.stream().flatMap(group -> group.method().stream()), fallback.stream())
        .toList();
  }

  /** Returns the names used here that aren't among a system's. */
  List<String> unknown(List<String> partNames) {
    return Stream.concat(sequence.stream(), groups.stream().flatMap(g -> g.names().stream()))
        .filter(name -> !partNames.contains(name))
        .toList();
  }

  /** Returns a system's parts as groups, in the order in which a step takes them. */
  List<Group> arrange(List<String> partNames) {
    return Stream.concat(sequence.stream(), partNames.stream())
        .map(this::groupOf)
        .distinct()
        .toList();
  }

  private Group groupOf(String name) {
    return groups.stream()
        .filter(group -> group.names().contains(name))
        .findFirst()
        .orElseGet(() -> new Group(List.of(name), Optional.empty()));
  }

  private static List<String> distinct(String[] names) {
    Require.that(Require.present("names", names).length > 0, "names must name at least one part");
    for (String name : names) {
      Require.present("name", name);
    }
    List<String> list = List.of(names);
    Require.that(Set.copyOf(list).size() == list.size(), "names must differ, but are " + list);
    return list;
  }
}
