package dev.odeon.examples.models;

import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Part;

/** The angular momentum of a free rigid body. Each part turns it around one principal axis. */
@Ode
public record RigidBody(double inertiaX, double inertiaY, double inertiaZ) {
  public record State(double x, double y, double z) {}

  @Part
  State aroundX(State m) {
    return new State(0, m.z * m.x / inertiaX, -m.y * m.x / inertiaX);
  }

  @Part
  State aroundY(State m) {
    return new State(-m.z * m.y / inertiaY, 0, m.x * m.y / inertiaY);
  }

  @Part
  State aroundZ(State m) {
    return new State(m.y * m.z / inertiaZ, -m.x * m.z / inertiaZ, 0);
  }

  @Invariant
  double squaredLength(State m) {
    return m.x * m.x + m.y * m.y + m.z * m.z;
  }

  @Invariant
  double energy(State m) {
    return (m.x * m.x / inertiaX + m.y * m.y / inertiaY + m.z * m.z / inertiaZ) / 2;
  }
}
