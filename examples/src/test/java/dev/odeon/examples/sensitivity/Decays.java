package dev.odeon.examples.sensitivity;

import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.MassMatrix;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Models of {@code y' = -rate y}, which come by their rate in different ways. */
final class Decays {
  private Decays() {}

  @Ode(dimension = 1)
  static final class Derived {
    final double k;
    final double square;

    Derived(double k) {
      this.k = k;
      square = k * k;
    }

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = -(k + square) * y[0];
    }
  }

  @Ode(dimension = 1)
  static final class Renamed {
    final double k;
    final double square;

    Renamed(double given) {
      k = given;
      double product = given * given;
      square = product;
    }

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = -(k + square) * y[0];
    }
  }

  @Ode(dimension = 1)
  static final class Prepared {
    double k;
    double square;

    Prepared(double k) {
      this.k = k;
      prepare();
    }

    private void prepare() {
      square = k * k;
    }

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = -(k + square) * y[0];
    }
  }

  @Ode(dimension = 1)
  static final class Listed {
    final double[] rates = {2, 4};

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = -(rates[0] + rates[1]) * y[0];
    }
  }

  @Ode
  static final class Sized {
    final int size;
    double rate = 2;

    Sized(int size) {
      this.size = size;
    }

    @Dimension
    int dimension() {
      return size;
    }

    @Rhs
    void derivative(double[] y, double[] dy) {
      for (int i = 0; i < y.length; i++) {
        dy[i] = -(rate + rate * rate) * y[i];
      }
    }
  }

  @Ode(dimension = 1)
  record Heavy(double mass, double k) {
    @MassMatrix
    double[][] matrix() {
      return new double[][] {{mass}};
    }

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = -(k + k * k) * mass * y[0];
    }
  }
}
