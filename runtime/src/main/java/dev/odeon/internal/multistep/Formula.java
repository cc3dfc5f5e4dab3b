package dev.odeon.internal.multistep;

/** The two kinds of formula that share the Nordsieck form. */
enum Formula {
  ADAMS("adams", AdamsCoefficients.MAX_ORDER),
  BDF("bdf", BdfCoefficients.MAX_ORDER);

  final String methodName;
  final int maxOrder;

  Formula(String methodName, int maxOrder) {
    this.methodName = methodName;
    this.maxOrder = maxOrder;
  }

  StepCoefficients newCoefficients() {
    return this == ADAMS ? new AdamsCoefficients() : new BdfCoefficients();
  }
}
