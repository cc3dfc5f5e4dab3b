package dev.odeon.internal.extrapolation;

import dev.odeon.method.Extrapolation.Check;
import dev.odeon.method.Extrapolation.Control;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of an {@link ExtrapolationMethod}, which changes only a copy that it then keeps. */
final class Design {
  String name;
  final Base base;

  /** Null for the scheme's own sequence, which depends on whether a run needs dense output. */
  int @Nullable [] substeps;

  boolean rational;
  Control control = Control.WORK_PER_STEP;
  Set<Check> checks = Set.of(Check.STABILITY);
  int lowestOrder = 1;

  /** 0 for the scheme's usual limit. */
  int highestOrder;

  Tuning tuning = Tuning.DEFAULT;

  Design(Base base) {
    this.base = base;
    name = "extrapolation(" + base.name() + ")";
  }

  Design copy() {
    Design copy = new Design(base);
    copy.name = name;
    copy.substeps = substeps;
    copy.rational = rational;
    copy.control = control;
    copy.checks = checks;
    copy.lowestOrder = lowestOrder;
    copy.highestOrder = highestOrder;
    copy.tuning = tuning;
    return copy;
  }
}
