package dev.odeon.method;

/** An implicit Adams or BDF method in Nordsieck form. Options return a new method. */
public interface NordsieckMethod extends MultistepMethod {
  /** How the implicit equation of a step is solved. */
  enum Iteration {
    /** Fixed-point iteration, which needs no Jacobian and converges only on non-stiff systems. */
    FUNCTIONAL,
    /** Newton's method with a reused Jacobian: the exact one if the system has it. */
    CHORD,
    /** Newton's method with a reused Jacobian from differences, even if there is an exact one. */
    CHORD_DIFFERENCED,
    /**
     * Newton's method with a diagonal matrix from one difference. It suits stiff systems whose
     * Jacobian is strongly dominated by its diagonal, and no others.
     */
    CHORD_DIAGONAL
  }

  /** Returns this method with another corrector iteration. */
  NordsieckMethod iteration(Iteration iteration);

  @Override
  NordsieckMethod maxOrder(int order);

  @Override
  NordsieckMethod errorPerUnitStep(double interval);
}
