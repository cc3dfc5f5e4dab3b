package dev.odeon.boundary;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says that shooting found no solution: why, how near it came, and what may help. */
public final class ShootingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final double residual;
  private final transient @Nullable BoundarySolution<?> lastIterate;

  ShootingException(String problem, BoundarySolution<?> lastIterate) {
    super(
        ("Shooting failed after " + lastIterate.iterations() + " iterations, with a residual of ")
            + (lastIterate.residual() + ". " + problem));
    this.residual = lastIterate.residual();
    this.lastIterate = lastIterate;
  }

  ShootingException(String problem, @Nullable Throwable cause) {
    super("Shooting can't start from the guess. " + problem, cause);
    this.residual = Double.POSITIVE_INFINITY;
    this.lastIterate = null;
  }

  /** Returns the residual of the last iterate, or infinity if there is none. */
  public double residual() {
    return residual;
  }

  /** Returns where the iteration ended, unless it couldn't start. It isn't serialised. */
  public Optional<BoundarySolution<?>> lastIterate() {
    return Optional.ofNullable(lastIterate);
  }
}
