package dev.odeon.lines;

/**
 * The part that a derivative along a bounded axis plays in an equation. Each has a highest order
 * beyond which the one-sided formulas at the ends make modes grow that the equation doesn't have,
 * and that a solver would follow without complaint. The limits come from the eigenvalues of the
 * model problems, on equal spacing and on smoothly stretched grids.
 */
enum Coupling {
  /** As in {@code u_t = u_xx}. */
  DIFFUSION("a second derivative", 16, 16),

  /** As in {@code u_t = v, v_t = u_xx}. */
  VIBRATION("a second derivative of another field", 6, 4),

  /** As in {@code u_t = -u_x}. Diffusion beside it may be too weak to damp the growth. */
  TRANSPORT("a first derivative", 4, 4),

  /** As in {@code u_t = v_x, v_t = u_x}. */
  SOUND("a first derivative of another field that doesn't diffuse", 4, 2);

  private final String description;
  private final int highestOnEqualSpacing;
  private final int highestOtherwise;

  Coupling(String description, int highestOnEqualSpacing, int highestOtherwise) {
    this.description = description;
    this.highestOnEqualSpacing = highestOnEqualSpacing;
    this.highestOtherwise = highestOtherwise;
  }

  boolean isStableOn(Axis axis) {
    return axis.periodic || axis.order <= highestOrder(axis);
  }

  /** Returns the reason for a refusal, and the cure. */
  String whyUnstableOn(Axis axis) {
    String spacing = highestOrder(axis) < highestOnEqualSpacing ? " with unequal spacing" : "";
    return "%s, which at order %s is unstable at the ends of a bounded axis%s; give that axis order(%s)"
        .formatted(description, axis.order, spacing, highestOrder(axis));
  }

  private int highestOrder(Axis axis) {
    return axis.isEquallySpaced() ? highestOnEqualSpacing : highestOtherwise;
  }
}
