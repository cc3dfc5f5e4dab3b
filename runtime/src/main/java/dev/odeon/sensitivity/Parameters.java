package dev.odeon.sensitivity;

import dev.odeon.internal.support.VariantDifference;
import dev.odeon.spi.ModelTangents;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The parameters of a system, and the reasons why other names have no derivative. */
final class Parameters {
  final Tangents tangents;
  final List<String> names;
  private final Map<String, String> refusals = new HashMap<>();

  Parameters(OdeSystem<?> system) {
    tangents = system.tangents().orElseGet(() -> new ModelTangents(system));
    names = tangents.parameterNames();
    for (int index = 0; system.massMatrix().isPresent() && index < names.size(); index++) {
      if (changesMass(index, system.massMatrix().orElseThrow())) {
        refusals.put(
            names.get(index),
            "the mass matrix depends on it; divide its equations by it, which moves it to the"
                + " right-hand side");
      }
    }
  }

  /** Returns the names that have a derivative. */
  List<String> derivable() {
    return refusals.isEmpty()
        ? names
        : names.stream().filter(name -> !refusals.containsKey(name)).toList();
  }

  /** Returns a parameter's index, or refuses it with the reason. */
  int require(String name) {
    int index = names.indexOf(name);
    String reason = index >= 0 ? refusals.get(name) : tangents.whyNoParameter(name).orElse(null);
    if (reason != null) {
      throw new IllegalArgumentException(noDerivative(name, reason));
    }
    if (index < 0) {
      throw new IllegalArgumentException(
          "name '" + name + "' is no parameter of the system, which has " + derivable());
    }
    return index;
  }

  static String noDerivative(String name, String reason) {
    return "there is no derivative by '" + name + "': " + reason;
  }

  /** Returns the derivative of a function of the system, if the parameter can be varied. */
  Optional<VectorField> derivative(
      int index, int length, Function<OdeSystem<?>, VectorField> function) {
    return tangents
        .variant(index, tangents.parameterValue(index))
        .map(
            present ->
                new VariantDifference(
                    length,
                    () -> tangents.parameterValue(index),
                    value -> tangents.variant(index, value).orElseThrow(),
                    function));
  }

  /** A product with a vector of uneven entries shows a change in any entry of the matrix. */
  private boolean changesMass(int index, ConstantMatrix mass) {
    double[] uneven = new double[mass.sparsity().dimension()];
    Arrays.setAll(uneven, i -> 2 + Math.sin(i + 1));
    double[] change = new double[uneven.length];
    derivative(
            index,
            uneven.length,
            system -> (t, y, out) -> system.massMatrix().orElseThrow().multiply(y, out))
        .ifPresent(derivative -> derivative.evaluate(0, uneven, change));
    return Arrays.stream(change).anyMatch(entry -> entry != 0);
  }
}
