package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Combination;
import org.jspecify.annotations.Nullable;

/** A tableau made ready for stepping. All runs of a method share one. */
final class Scheme {
  final Tableau tableau;
  final Combination[] rows;
  final Combination result;
  final Combination[] errors;
  final boolean endsWithSlope;
  final String kernelKey;
  final double stabilityBoundary;
  final @Nullable TwinStages twins;

  Scheme(Tableau tableau) {
    this.tableau = tableau;
    rows = Combination.ofRows(tableau.a());
    result = new Combination(tableau.b());
    errors = Combination.ofRows(tableau.errors());
    endsWithSlope = tableau.isPair() && tableau.endsWithSlope();
    kernelKey = tableau.kernelTable().key();
    stabilityBoundary = LinearStability.boundary(tableau);
    twins = TwinStages.of(tableau);
  }
}
