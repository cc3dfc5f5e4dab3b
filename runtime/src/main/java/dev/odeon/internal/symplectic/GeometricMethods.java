package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.method.Splitting;
import dev.odeon.method.SplittingTable;
import java.util.function.IntFunction;

/** The factories of this family; {@code dev.odeon.Methods} documents them. */
public final class GeometricMethods {
  private GeometricMethods() {}

  public static Method leapfrog() {
    return new KickDriftMethod("leapfrog", PublishedTables.read(SplittingTable.STRANG));
  }

  public static Method yoshida4() {
    return new KickDriftMethod("yoshida4", PublishedTables.read(SplittingTable.FOREST_RUTH_4));
  }

  /** Takes the Gauss method of each even order, for Hamiltonians that aren't separable. */
  public static Method symplectic(IntFunction<Method> gauss) {
    return new AutomaticOrder(gauss);
  }

  public static Method symplectic(int order, IntFunction<Method> gauss) {
    return new SymplecticOfOrder(order, gauss);
  }

  public static Method symplectic(SplittingTable table) {
    return new KickDriftMethod("symplectic(" + table + ")", PublishedTables.read(table));
  }

  public static Method symplectic(int order, double[] kick, double[] drift) {
    return new KickDriftMethod(
        "symplectic(" + own(order) + ")", OwnTables.kickDrift(order, kick, drift));
  }

  public static Splitting splitting() {
    return new SplittingMethod("splitting", PublishedTables.read(SplittingTable.STRANG));
  }

  public static Splitting splitting(SplittingTable table) {
    return new SplittingMethod("splitting(" + table + ")", PublishedTables.read(table));
  }

  public static Splitting splitting(int order, double[] first, double[] second) {
    return new SplittingMethod(
        "splitting(" + own(order) + ")", OwnTables.splitting(order, first, second));
  }

  public static Method composition(Method base, SplittingTable table) {
    CompositionMethod.symmetricBase(base);
    Table read = general(table);
    double[] weights = read.weights();
    // A symmetric method is its own adjoint.
    double[] sizes = weights != null ? weights : Table.withoutZeros(read.alternatingWeights());
    return CompositionMethod.ofSymmetric(table.name(), base, read.order(), sizes);
  }

  public static Method composition(Method base, int order, double[] weights) {
    double[] sizes =
        OwnTables.weights(order, weights, CompositionMethod.symmetricBase(base).order());
    return CompositionMethod.ofSymmetric(own(order), base, order, sizes);
  }

  public static Method composition(Method method, Method adjoint, SplittingTable table) {
    Table read = general(table);
    return CompositionMethod.ofAdjoints(
        table.name(), method, adjoint, read.order(), read.alternatingWeights());
  }

  public static Method composition(Method method, Method adjoint, int order, double[] weights) {
    return CompositionMethod.ofAdjoints(
        own(order), method, adjoint, order, OwnTables.alternatingWeights(order, weights));
  }

  private static Table general(SplittingTable table) {
    Table read = PublishedTables.read(table);
    Require.that(!read.quadraticKinetic(), Structures.needsQuadraticKinetic(table.name()));
    return read;
  }

  private static String own(int order) {
    return "own table of order " + order;
  }
}
