package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.function.UnaryOperator;

/** A partition made of lambdas. */
final class DeclaredPartition implements Partition {
  private final int[] positions;
  private final int[] momenta;
  private final VectorField velocity;
  private final VectorField force;
  private final Structure structure;

  DeclaredPartition(
      int[] positions,
      int[] momenta,
      VectorField velocity,
      VectorField force,
      Structure structure) {
    Require.that(
        positions.length == momenta.length,
        "positions and momenta pair up, but there are "
            + positions.length
            + " and "
            + momenta.length);
    this.positions = positions.clone();
    this.momenta = momenta.clone();
    this.velocity = Require.present("velocity", velocity);
    this.force = Require.present("force", force);
    this.structure = Require.present("structure", structure);
  }

  /** Returns the same division with both functions wrapped. */
  Partition through(UnaryOperator<VectorField> wrapper) {
    return new DeclaredPartition(
        positions, momenta, wrapper.apply(velocity), wrapper.apply(force), structure);
  }

  @Override
  public int[] positions() {
    return positions.clone();
  }

  @Override
  public int[] momenta() {
    return momenta.clone();
  }

  @Override
  public void velocity(double t, double[] y, double[] dy) {
    velocity.evaluate(t, y, dy);
  }

  @Override
  public void force(double t, double[] y, double[] dy) {
    force.evaluate(t, y, dy);
  }

  @Override
  public Structure structure(double t, double[] y) {
    return structure;
  }
}
