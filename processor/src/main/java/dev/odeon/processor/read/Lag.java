package dev.odeon.processor.read;

import java.util.Iterator;
import java.util.List;

/**
 * A delay of a model.
 *
 * @param name as the user wrote it
 * @param source the Java that reads it from {@code model}
 */
public record Lag(String name, String source) {
  /** Returns the distinct delays of a model, in the order of its past states; none for an ODE. */
  public static List<Lag> of(Model model) {
    return model.bodies().stream().flatMap(body -> body.lags().stream()).distinct().toList();
  }

  /** Returns the Java for the array that each lagged parameter of a body stands for. */
  public static Iterator<String> arrays(Model model, Body body) {
    List<Lag> all = of(model);
    return body.lags().stream().map(lag -> "past[" + all.indexOf(lag) + "]").iterator();
  }
}
