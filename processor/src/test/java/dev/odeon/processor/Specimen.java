package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.VectorField;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model beside its generated system, whose results are held against the model's own methods. */
record Specimen(String text, Object model, OdeSystem<?> system) {
  /** How many derivatives were compared, and how many lay too near a kink or a pole for that. */
  record Tally(int compared, int skipped) {
    Tally plus(Tally other) {
      return new Tally(compared + other.compared, skipped + other.skipped);
    }
  }

  /** Returns the generated right-hand side. */
  double[] rhs(double t, double... y) {
    return evaluate(system::rhs, t, y);
  }

  double[] jacobian(double t, double... y) {
    double[] entries = new double[y.length * y.length];
    system.jacobian(t, y, entries);
    return entries;
  }

  /** Fills the output with NaN first, so that an element which isn't written shows. */
  static double[] evaluate(VectorField field, double t, double... y) {
    double[] out = new double[y.length];
    Arrays.fill(out, Double.NaN);
    field.evaluate(t, y.clone(), out);
    return out;
  }

  /** Calls a method of the model in any of its forms, and returns its number or its vector. */
  double[] java(String name, double t, double... y) {
    Method method = method(name);
    double[] out = new double[y.length];
    List<Object> arguments = new ArrayList<>(List.of(system.unpack(y.clone())));
    if (method.getParameterTypes()[0] == double.class) {
      arguments.add(0, t);
    }
    if (method.getReturnType() == void.class) {
      arguments.add(out);
    }
    try {
      Object result = method.invoke(model, arguments.toArray());
      if (result instanceof Double number) {
        return new double[] {number};
      }
      if (result != null) {
        pack(system, result, out);
      }
      return out;
    } catch (InvocationTargetException thrown) {
      throw (RuntimeException) thrown.getCause();
    } catch (IllegalAccessException closed) {
      throw new IllegalStateException(closed);
    }
  }

  /** Runs the model's {@code change()}, if it has one. */
  void change() throws ReflectiveOperationException {
    if (text.contains("void change()")) {
      method("change").invoke(model);
    }
  }

  /** Returns a state with variables between -2 and 2. */
  double[] point(Random random) {
    return random.doubles(system.dimension(), -2, 2).toArray();
  }

  /** Demands the same bits as from the method {@code f}, signs of zeros included. */
  void assertSameAsJava(double t, double... y) {
    assertThat(Arrays.toString(rhs(t, y)))
        .as(() -> "f at " + t + ", " + Arrays.toString(y) + " of\n" + text)
        .isEqualTo(Arrays.toString(java("f", t, y)));
  }

  /** Compares the Jacobian and df/dt with differences of the right-hand side. */
  Tally assertDerivatives(double t, double[] y, double tolerance) {
    int n = y.length;
    assertThat(system.exactJacobian()).isPresent();
    double[] jacobian = jacobian(t, y);
    Tally tally = new Tally(0, 0);
    for (int j = 0; j < n; j++) {
      int column = j;
      double[] entries = IntStream.range(0, n).mapToDouble(i -> jacobian[i * n + column]).toArray();
      tally =
          tally.plus(
              assertSlopes("by y" + j, entries, h -> rhs(t, moved(y, column, h)), y, tolerance));
    }
    if (system.isAutonomous() || system.timeDerivative().isPresent()) {
      double[] byTime =
          system.timeDerivative().map(field -> evaluate(field, t, y)).orElse(new double[n]);
      tally = tally.plus(assertSlopes("by t=" + t, byTime, h -> rhs(t + h, y), y, tolerance));
    }
    return tally;
  }

  /** Compares Hamilton's equations with differences of the method {@code energy}. */
  Tally assertHamiltonsEquations(double t, double[] y, double tolerance) {
    Partition partition = system.partition().orElseThrow();
    double[] slope = rhs(t, y);
    Tally tally = new Tally(0, 0);
    for (int pair = 0; pair < y.length / 2; pair++) {
      int q = partition.positions()[pair];
      int p = partition.momenta()[pair];
      tally =
          tally
              .plus(assertPartial("energy", -slope[p], t, y, q, tolerance))
              .plus(assertPartial("energy", slope[q], t, y, p, tolerance));
    }
    return tally;
  }

  private Tally assertPartial(
      String method, double claimed, double t, double[] y, int variable, double tolerance) {
    return assertSlopes(
        "of " + method + " by y" + variable + " at t=" + t,
        new double[] {claimed},
        h -> java(method, t, moved(y, variable, h)),
        y,
        tolerance);
  }

  /**
   * Judges by the difference of order 4, wherever the values lie on a smooth curve: its third and
   * fourth differences must be small, and so must rounding.
   */
  private Tally assertSlopes(
      String which,
      double[] claimed,
      DoubleFunction<double[]> along,
      double[] y,
      double tolerance) {
    double h = 0x1p-15;
    double[][] f =
        IntStream.rangeClosed(-2, 2).mapToObj(k -> along.apply(k * h)).toArray(double[][]::new);
    int compared = 0;
    for (int i = 0; i < claimed.length; i++) {
      double near = f[3][i] - f[1][i];
      double far = f[4][i] - f[0][i];
      double slope = (8 * near - far) / (12 * h);
      double third = far - 2 * near;
      double fourth = f[4][i] + f[0][i] - 4 * (f[3][i] + f[1][i]) + 6 * f[2][i];
      double allowed = tolerance * Math.max(1, Math.abs(slope));
      if (Math.abs(third) + Math.abs(fourth) + 8 * Math.ulp(f[2][i]) < allowed * h) {
        assertThat(claimed[i])
            .as("derivative %d %s at %s of%n%s", i, which, Arrays.toString(y), text)
            .isCloseTo(slope, within(allowed));
        compared++;
      }
    }
    return new Tally(compared, claimed.length - compared);
  }

  private static double[] moved(double[] y, int variable, double h) {
    double[] moved = y.clone();
    moved[variable] += h;
    return moved;
  }

  private Method method(String name) {
    Method method =
        Stream.<Class<?>>iterate(model.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(
                type ->
                    Stream.of(type.getDeclaredMethods(), type.getMethods()).flatMap(Arrays::stream))
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method;
  }

  @SuppressWarnings("unchecked") // the model's method returned a state of this system
  private static <S> void pack(OdeSystem<S> system, Object state, double[] y) {
    system.pack((S) state, y);
  }
}
