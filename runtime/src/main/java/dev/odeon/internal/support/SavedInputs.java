package dev.odeon.internal.support;

import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import java.util.function.Supplier;

/** Lets repeated runs start from the same model, although an event's action may change it. */
public final class SavedInputs {
  private SavedInputs() {}

  /** Runs a task, and then puts the system's inputs back as they were. */
  public static <T> T restoredAfter(OdeSystem<?> system, Supplier<T> task) {
    Inputs inputs = system.inputs().orElse(null);
    if (inputs == null) {
      return task.get();
    }
    long[] bits = new long[inputs.count()];
    inputs.read(bits);
    try {
      return task.get();
    } finally {
      inputs.write(bits);
    }
  }
}
