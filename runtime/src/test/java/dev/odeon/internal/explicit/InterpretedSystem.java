package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Method;
import dev.odeon.spi.Arithmetic;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A system whose kernels interpret one table, by the letter of their contracts. */
final class InterpretedSystem implements OdeSystem<double[]> {
  long kernelCalls;
  long callsKeepingStages;
  long marchedSteps;

  private final OdeSystem<double[]> plain;
  private final KernelTable table;

  InterpretedSystem(OdeSystem<double[]> plain, Method method) {
    this.plain = plain;
    var shape = new Fusable.Shape(plain.dimension(), Optional.empty(), List.of());
    table = ((Fusable) method).kernelTables(shape).get(0);
  }

  @Override
  public int dimension() {
    return plain.dimension();
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    plain.rhs(t, y, dy);
  }

  @Override
  public void pack(double[] state, double[] y) {
    plain.pack(state, y);
  }

  @Override
  public double[] unpack(double[] y) {
    return plain.unpack(y);
  }

  @Override
  public Optional<Kernel> kernel(String key) {
    if (!key.equals(table.key())) {
      return Optional.empty();
    }
    return Optional.of(
        table instanceof KernelTable.ExplicitPair pair
            ? new Pair(pair)
            : new Fixed((KernelTable.Explicit) table));
  }

  private double[][] stages(
      double[] c, double[][] a, double t, double[] y, double h, double[] first) {
    kernelCalls++;
    double[][] k = new double[c.length][y.length];
    k[0] = first;
    for (int stage = 1; stage < c.length; stage++) {
      double[] point = sum(a[stage], h, k);
      Arrays.setAll(point, i -> y[i] + point[i]);
      rhs(t + c[stage] * h, point, k[stage]);
    }
    return k;
  }

  private static double[] sum(double[] weights, double h, double[][] k) {
    double[] sum = new double[k[0].length];
    for (int j = 0; j < weights.length; j++) {
      Vectors.addScaled(sum, h * weights[j], k[j], sum);
    }
    return sum;
  }

  private final class Pair implements Kernel.ExplicitPair {
    private final KernelTable.ExplicitPair pair;

    Pair(KernelTable.ExplicitPair pair) {
      this.pair = pair;
    }

    @Override
    public double attempt(
        double t,
        double[] y,
        double h,
        double[][] k,
        boolean keepStages,
        double[] tolerances,
        double[] increment) {
      callsKeepingStages += keepStages ? 1 : 0;
      double[][] stages = stages(pair.c(), pair.a(), t, y, h, k[0]);
      for (int i = 1; i < stages.length; i++) {
        if (keepStages || (i == stages.length - 1 && pair.endsWithSlope())) {
          Vectors.copy(stages[i], k[i]);
        } else {
          Arrays.fill(k[i], Double.NaN);
        }
      }
      Vectors.copy(sum(pair.b(), h, stages), increment);
      double[] squares = new double[2];
      for (int e = 0; e < pair.errors().length; e++) {
        double[] error = sum(pair.errors()[e], h, stages);
        for (int i = 0; i < y.length; i++) {
          double weight =
              Arithmetic.weight(tolerances[i], tolerances[y.length], y[i], increment[i]);
          squares[e] += Math.pow(error[i] / weight, 2) / y.length;
        }
      }
      return pair.blended() && squares[0] > 0
          ? squares[0] * squares[0] / (squares[0] + 0.01 * squares[1])
          : Math.max(squares[0], squares[1]);
    }
  }

  private final class Fixed implements Kernel.FixedStep {
    private final KernelTable.Explicit explicit;

    Fixed(KernelTable.Explicit explicit) {
      this.explicit = explicit;
    }

    @Override
    public void step(
        double t,
        double[] y,
        double h,
        double[] carried,
        double[] carriedNext,
        double[] increment) {
      double[] first = new double[y.length];
      rhs(t, y, first);
      Vectors.copy(
          sum(explicit.b(), h, stages(explicit.c(), explicit.a(), t, y, h, first)), increment);
    }

    @Override
    public boolean march(
        double origin,
        long first,
        int count,
        double h,
        double[] y,
        double[] compensation,
        double[] carried) {
      double[] increment = new double[y.length];
      for (long number = first; number < first + count; number++) {
        step(origin + number * h, y, h, carried, carried, increment);
        for (int i = 0; i < y.length; i++) {
          double sum = increment[i] + compensation[i];
          double next = y[i] + sum;
          compensation[i] = sum - (next - y[i]);
          y[i] = next;
        }
      }
      marchedSteps += count;
      return true;
    }
  }
}
