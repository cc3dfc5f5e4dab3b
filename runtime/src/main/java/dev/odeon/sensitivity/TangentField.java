package dev.odeon.sensitivity;

import dev.odeon.spi.ModelTangents;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.Tangents;
import dev.odeon.system.VectorField;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A vector field {@code f}, extended by {@code J s + df/dp} for each column {@code s}. */
final class TangentField implements VectorField {
  private final VectorField field;
  private final ModelTangents.Product product;
  private final VectorField[] byParameter;
  private final int n;
  private final int count;
  private final double[] state;
  private final double[] term;

  TangentField(
      VectorField field,
      ModelTangents.Product product,
      VectorField[] byParameter,
      Columns columns) {
    this.field = field;
    this.product = product;
    this.byParameter = byParameter;
    n = columns.n;
    count = columns.count;
    state = new double[n];
    term = new double[n];
  }

  /** Extends a system's right-hand side, with the best derivatives that it has. */
  static TangentField of(
      OdeSystem<?> system, Columns columns, Scales scales, Supplier<Sparsity> pattern) {
    Tangents tangents = columns.parameters.tangents;
    ModelTangents.Product product;
    if (tangents.hasJacobianProduct()) {
      product = tangents::jacobianTimes;
    } else if (columns.differenced) {
      product = differenced(system::rhs, columns.n, scales);
    } else {
      product = ofEntries(pattern.get(), system.exactJacobian().orElseThrow());
    }
    VectorField[] byParameter = new VectorField[columns.count - columns.initial];
    for (int k = 0; k < byParameter.length; k++) {
      int parameter = columns.parameter(columns.initial + k);
      byParameter[k] = (t, y, out) -> tangents.parameterDerivative(parameter, t, y, out);
    }
    return new TangentField(system::rhs, product, byParameter, columns);
  }

  static ModelTangents.Product differenced(VectorField field, int n, Scales scales) {
    var directional = new Directional(field, n, n, scales);
    double[] derivative = new double[n];
    return (t, y, vectors, offset, count, out) -> {
      for (int start = offset; start < offset + count * n; start += n) {
        directional.along(t, y, vectors, start, derivative);
        System.arraycopy(derivative, 0, out, start, n);
      }
    };
  }

  private static ModelTangents.Product ofEntries(Sparsity pattern, VectorField jacobian) {
    int n = pattern.dimension();
    int[] columnOfEntry = IntStream.range(0, pattern.size()).map(pattern::column).toArray();
    double[] entries = new double[pattern.size()];
    return (t, y, vectors, offset, count, out) -> {
      jacobian.evaluate(t, y, entries);
      for (int start = offset; start < offset + count * n; start += n) {
        for (int row = 0, entry = 0; row < n; row++) {
          double sum = 0;
          for (int end = pattern.rowStart(row + 1); entry < end; entry++) {
            sum += entries[entry] * vectors[start + columnOfEntry[entry]];
          }
          out[start + row] = sum;
        }
      }
    };
  }

  @Override
  public void evaluate(double t, double[] z, double[] out) {
    // The model sees arrays of its own length, since it may loop over them.
    for (int i = 0; i < n; i++) {
      state[i] = z[i];
    }
    field.evaluate(t, state, term);
    for (int i = 0; i < n; i++) {
      out[i] = term[i];
    }
    product.apply(t, state, z, n, count, out);
    for (int k = 0; k < byParameter.length; k++) {
      byParameter[k].evaluate(t, state, term);
      int start = (count + 1 - byParameter.length + k) * n;
      for (int i = 0; i < n; i++) {
        out[start + i] += term[i];
      }
    }
  }
}
