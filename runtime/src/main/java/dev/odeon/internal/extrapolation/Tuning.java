package dev.odeon.internal.extrapolation;

import dev.odeon.method.Extrapolation.Control;

/** The constants of an order control. NaN, or 0 for the starting rows, stands for its default. */
record Tuning(Pair safety, Pair ratioBounds, Pair orderSafety, int startingRows) {
  static final Tuning DEFAULT = new Tuning(Pair.UNSET, Pair.UNSET, Pair.UNSET, 0);

  /** The two arguments of one option. */
  record Pair(double first, double second) {
    static final Pair UNSET = new Pair(Double.NaN, Double.NaN);

    boolean isSet() {
      return !Double.isNaN(first);
    }

    Pair orElse(double usualFirst, double usualSecond) {
      return isSet() ? this : new Pair(usualFirst, usualSecond);
    }
  }

  /**
   * Fills in the defaults from each control's source; Shampine leaves the error to aim for open.
   */
  Tuning completedFor(Control control, boolean stiff) {
    if (control == Control.WORK_PER_STEP) {
      return new Tuning(
          safety.orElse(0.9, stiff ? 0.8 : 0.65),
          ratioBounds.orElse(stiff ? 0.1 : 0.02, 4),
          orderSafety.orElse(stiff ? 0.7 : 0.8, 0.9),
          startingRows);
    }
    boolean isShampine = control == Control.SHAMPINE;
    return new Tuning(
        safety.orElse(1, isShampine ? 0.5 : 0.25),
        ratioBounds.orElse(0.01, stiff || isShampine ? 100 : 10),
        orderSafety,
        startingRows);
  }
}
