package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Require;

/** The families of tables, by their nodes and by how their matrix follows from those. */
enum Family {
  GAUSS("gauss", false, false, true),
  RADAU_IA("radauIA", true, false, false),
  RADAU_IIA("radauIIA", false, true, false),
  LOBATTO_IIIA("lobattoIIIA", true, true, true),
  LOBATTO_IIIB("lobattoIIIB", true, true, true),
  LOBATTO_IIIC("lobattoIIIC", true, true, false);

  /** Far beyond what doubles can tell apart; the dense output's conditioning sets the limit. */
  static final int MAX_ORDER = 64;

  final String label;
  final boolean nodeAtStart;
  final boolean nodeAtEnd;
  final boolean symmetric;

  Family(String label, boolean nodeAtStart, boolean nodeAtEnd, boolean symmetric) {
    this.label = label;
    this.nodeAtStart = nodeAtStart;
    this.nodeAtEnd = nodeAtEnd;
    this.symmetric = symmetric;
  }

  /** Returns the number of ends that are nodes; each costs the quadrature one order. */
  int fixedNodes() {
    return (nodeAtStart ? 1 : 0) + (nodeAtEnd ? 1 : 0);
  }

  int stages(int order) {
    int parity = fixedNodes() % 2;
    Require.that(
        order >= 1 && order <= MAX_ORDER && order % 2 == parity,
        "order must be "
            + (parity == 0 ? "even" : "odd")
            + " and from "
            + (2 - parity)
            + " to "
            + (MAX_ORDER - parity)
            + " for "
            + label
            + ", but is "
            + order);
    return (order + fixedNodes()) / 2;
  }

  /** Returns whether the last stage is the result and damps what is infinitely stiff. */
  boolean solvesConstraints() {
    return this == RADAU_IIA || this == LOBATTO_IIIC;
  }
}
