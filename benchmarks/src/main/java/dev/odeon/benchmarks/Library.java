package dev.odeon.benchmarks;

import java.util.Locale;

/** Who solves. The native ones are programs of their own, named by {@link #program}. */
enum Library {
  ODEON("Odeon"),
  /** Odeon on the problem's own lambda, so with neither kernels nor exact derivatives. */
  ODEON_LAMBDA("Odeon, lambda"),
  HIPPARCHUS("Hipparchus"),
  COMMONS_MATH("Commons Math"),
  ODEINT("odeint"),
  CVODE("CVODE");

  final String title;

  Library(String title) {
    this.title = title;
  }

  boolean isNative() {
    return this == ODEINT || this == CVODE;
  }

  String program() {
    return name().toLowerCase(Locale.ROOT);
  }
}
