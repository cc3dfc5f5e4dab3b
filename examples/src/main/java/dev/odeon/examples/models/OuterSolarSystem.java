package dev.odeon.examples.models;

import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Length;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;

/**
 * The Sun and five outer bodies, in astronomical units, days and solar masses. The data are those
 * of Hairer, Lubich and Wanner, <i>Geometric Numerical Integration</i> (2006).
 */
@Ode(kernels = {"leapfrog", "symplectic(BLANES_MOAN_NYSTROM_4)"})
public record OuterSolarSystem() {
  private static final double G = 2.95912208286e-4;
  private static final double[] MASSES = {
    1.00000597682,
    0.000954786104043,
    0.000285583733151,
    0.0000437273164546,
    0.0000517759138449,
    1 / 1.3e8
  };

  @SuppressWarnings("ArrayRecordComponent")
  public record State(@Position @Length(18) double[] q, @Momentum @Length(18) double[] p) {}

  /** Returns the mass of a body, counted from the Sun outward. */
  public static double mass(int body) {
    return MASSES[body];
  }

  @Hamiltonian
  double energy(State s) {
    double energy = 0;
    for (int i = 0; i < MASSES.length; i++) {
      energy += Vector.at(s.p, i).squared() / (2 * MASSES[i]);
      for (int j = 0; j < i; j++) {
        energy -=
            G
                * MASSES[i]
                * MASSES[j]
                / Math.sqrt(Vector.at(s.q, i).minus(Vector.at(s.q, j)).squared());
      }
    }
    return energy;
  }

  private record Vector(double x, double y, double z) {
    static Vector at(double[] all, int body) {
      return new Vector(all[3 * body], all[3 * body + 1], all[3 * body + 2]);
    }

    Vector minus(Vector other) {
      return new Vector(x - other.x, y - other.y, z - other.z);
    }

    double squared() {
      return x * x + y * y + z * z;
    }
  }
}
