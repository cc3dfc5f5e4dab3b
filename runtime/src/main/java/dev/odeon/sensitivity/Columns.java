package dev.odeon.sensitivity;

import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The layout of one run's variables: the state, then a column of its derivatives for each initial
 * value, then one for each parameter.
 */
final class Columns {
  /** Says, from within a run, that a derivative which was asked for doesn't exist. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  /** A stepper and the driver hold some dozens of vectors. */
  private static final long BYTES_PER_VARIABLE = 256;

  final int n;
  final int count;

  /** The number of columns for the initial state, which is n or 0. */
  final int initial;

  final Parameters parameters;

  /** Whether the products with the Jacobian are differences, and so carry their noise. */
  final boolean differenced;

  /** The relative tolerance below which the noise of differences would stall a run. */
  final double tightest;

  private final List<String> names;
  private final int[] indices;
  private final boolean chosen;
  private final Map<String, String> spoiled = new HashMap<>();

  Columns(OdeSystem<?> system, boolean initialState, @Nullable List<String> chosenNames) {
    parameters = new Parameters(system);
    chosen = chosenNames != null;
    names = chosenNames != null ? chosenNames : parameters.derivable();
    indices = new int[names.size()];
    Arrays.setAll(indices, k -> parameters.require(names.get(k)));
    n = system.dimension();
    initial = initialState ? n : 0;
    count = initial + indices.length;
    differenced = !parameters.tangents.hasJacobianProduct() && system.exactJacobian().isEmpty();
    boolean noisy = differenced;
    for (int index : indices) {
      noisy |= !parameters.tangents.isExact(index);
    }
    // An algebraic equation passes noise on undamped, and Newton's iteration must get below it.
    tightest = !noisy ? 0 : system.massMatrix().isPresent() ? 1e-9 : 1e-11;
    Require.that(count > 0, "withoutInitialState() leaves nothing to compute without parameters");
    long size = (count + 1L) * n;
    if (size > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / BYTES_PER_VARIABLE)) {
      throw new IllegalArgumentException(
          ("the system and its derivatives have " + size + " variables, too many for the heap:")
              + " use withoutInitialState(), or fewer parameters(...)");
    }
  }

  int size() {
    return start(count);
  }

  /** Returns the index of a column's first variable. */
  int start(int column) {
    return (column + 1) * n;
  }

  /** Returns the index, among the system's, of the parameter of a column. */
  int parameter(int column) {
    return indices[column - initial];
  }

  String parameterName(int column) {
    return names.get(column - initial);
  }

  double parameterValue(int column) {
    return parameters.tangents.parameterValue(parameter(column));
  }

  List<String> parameterNames() {
    return names.stream().filter(name -> !spoiled.containsKey(name)).toList();
  }

  /** Returns a parameter's column, or says why it has none. */
  int of(String name) {
    int position = names.indexOf(Require.present("name", name));
    if (position < 0) {
      parameters.require(name);
      throw new IllegalArgumentException(
          "name '" + name + "' is not among the parameters that were chosen, " + names);
    }
    String reason = spoiled.get(name);
    if (reason != null) {
      throw new IllegalArgumentException(reason);
    }
    return initial + position;
  }

  void requireInitialState() {
    Require.that(initial > 0, "withoutInitialState() left out the derivatives by that state");
  }

  /** Gives up a column. That ends the run, unless it is a parameter's that nobody named. */
  void spoil(int column, String reason) {
    if (column < initial) {
      throw new Refusal("there is no derivative by the initial state: " + reason);
    }
    String message = Parameters.noDerivative(parameterName(column), reason);
    if (chosen) {
      throw new Refusal(message);
    }
    spoiled.putIfAbsent(parameterName(column), message);
  }
}
