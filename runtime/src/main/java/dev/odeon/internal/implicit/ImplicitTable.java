package dev.odeon.internal.implicit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The coefficients of one method, for the unknowns {@code L[i] = h b[i] f(t + c[i] h, y + Σ
 * coupling[i][j] L[j])}, whose sum is the increment. Nobody changes the arrays.
 *
 * <p>The last stage of Lobatto IIIB feeds no other, so it follows the iteration. The first of IIIA
 * is {@code f(t, y)}, huge on a stiff step; it is folded into the other unknowns, which stay small:
 * {@code L[0] = 0} and {@code L[i] = h b[i] (f[i] + startShare[i] f(t, y))}.
 */
final class ImplicitTable {
  private static final Map<String, ImplicitTable> COMPUTED = new ConcurrentHashMap<>();

  final Family family;
  final int order;
  final int stages;

  /** The stages from {@code first} up to but not including {@code end} are solved for. */
  final int first;

  final int end;
  final double[] c;
  final double[] b;
  final double[][] coupling;
  final double[] startShare;

  /** Row k gives the coefficient of the k-th Legendre polynomial in {@code h y'} from {@code L}. */
  final double[][] modes;

  final BlockTriangularForm form;

  private ImplicitTable(Family family, int order) {
    this.family = family;
    this.order = order;
    stages = family.stages(order);
    first = family == Family.LOBATTO_IIIA ? 1 : 0;
    end = family == Family.LOBATTO_IIIB ? stages - 1 : stages;
    Quadrature rule = new Quadrature(family, stages);
    c = new double[stages];
    b = new double[stages];
    coupling = new double[stages][stages];
    modes = new double[stages][stages];
    startShare = new double[stages];
    for (int i = 0; i < stages; i++) {
      c[i] = rule.node(i);
      b[i] = rule.weight(i);
      for (int j = 0; j < stages; j++) {
        coupling[i][j] = rule.coupling(i, j);
        modes[i][j] = rule.mode(i, j);
      }
    }
    // Slopes that follow P[s - 1] integrate to zero at every Lobatto node.
    for (int i = 1; first == 1 && i < stages; i++) {
      startShare[i] = -modes[stages - 1][i] / modes[stages - 1][0];
    }
    form = new BlockTriangularForm(coupling, b, first, end);
  }

  static ImplicitTable of(Family family, int order) {
    return COMPUTED.computeIfAbsent(family.label + order, key -> new ImplicitTable(family, order));
  }

  /** Returns the power of {@code h} in the error of the stages' polynomial within a step. */
  int denseErrorPower() {
    return family == Family.LOBATTO_IIIB ? stages : stages + 1;
  }
}
