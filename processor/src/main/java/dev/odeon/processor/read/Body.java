package dev.odeon.processor.read;

import java.util.List;
import javax.lang.model.element.ExecutableElement;

/** An annotated method, with the meaning of its parameters and of its result. */
public record Body(
    ExecutableElement method, Role role, List<Slot> parameters, List<Lag> lags, Result result) {
  /** What a parameter receives. */
  public enum Slot {
    TIME,
    STATE,
    /** The state at the next of the lags. */
    PAST,
    STEP,
    /** An array to be filled, as long as the one for the state. */
    OUTPUT,
    ROWS,
    ROW_MAJOR,
    ENTRIES
  }

  /** What a method returns. */
  public enum Result {
    NOTHING,
    NUMBER,
    TRUTH,
    STATE,
    ROWS
  }

  public String name() {
    return method.getSimpleName().toString();
  }

  public boolean takes(Slot slot) {
    return parameters.contains(slot);
  }
}
