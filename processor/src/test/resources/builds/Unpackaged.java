import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.annotations.*;

final class Unpackaged {
  @Deprecated
  public static final class Outer {
    @Deprecated(forRemoval = true)
    @Ode(kernels = "rungeKutta4", tracing = Ode.Tracing.REQUIRED)
    public record Nested(double rate) {
      @SuppressWarnings("removal")
      @Rhs
      Solver derivative(Solver s) {
        return new Solver(rate * Math.sqrt(s.x()) + java.lang.Math.sqrt(s.x()));
      }
    }
  }

  @SuppressWarnings("removal")
  static void theUsersOwnClassesAreTheOnesMeant() {
    double[] slope = new double[1];

    new NestedOde(new Outer.Nested(2)).rhs(0, new double[] {9}, slope);

    assertThat(slope).containsExactly(2 * 10 + 3);
  }
}

final class Math {
  static double sqrt(double x) {
    return x + 1;
  }
}

record Solver(double x) {}

final class Override {}

final class Double {}

final class String {}

final class List {}

final class Adapters {}
