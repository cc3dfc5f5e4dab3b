package dev.odeon.internal.linear;

import org.jspecify.annotations.Nullable;

/** Chooses the factorisation that suits a pattern. */
final class Structure {
  /** Up to here a matrix is too small for an ordering to pay. */
  private static final int SMALL = 20;

  /** How many entries of a band cost as much as one of a sparse factor, with its indices. */
  private static final int SPARSE_COST = 4;

  private final Coordinates coordinates;
  private final int @Nullable [] sparseOrder;

  Structure(Coordinates coordinates) {
    this.coordinates = coordinates;
    long band = (long) coordinates.dimension * coordinates.bandWidth();
    if (coordinates.dimension <= SMALL
        || PentadiagonalLu.fits(coordinates)
        || band <= (long) SPARSE_COST * coordinates.size()) {
      sparseOrder = null;
    } else {
      FillReducingOrder ordering = new FillReducingOrder(coordinates);
      sparseOrder = SPARSE_COST * ordering.factorSize() < band ? ordering.order() : null;
    }
  }

  Factors newFactors() {
    if (sparseOrder != null) {
      return new SparseLu(coordinates, sparseOrder);
    }
    if (PentadiagonalLu.fits(coordinates)) {
      return new PentadiagonalLu(coordinates);
    }
    return coordinates.bandWidth() == coordinates.dimension
        ? new DenseLu(coordinates)
        : new BandedLu(coordinates);
  }

  /** EJML's real modules have no complex LU, so a dense matrix counts as a full band. */
  ComplexFactors newComplexFactors() {
    return sparseOrder != null
        ? new ComplexSparseLu(coordinates, sparseOrder)
        : new ComplexBandedLu(coordinates);
  }
}
