package dev.odeon.ensemble;

import dev.odeon.internal.support.Require;
import java.io.PrintStream;

/** Hears how far an {@link Ensemble} is, on the thread that called it. */
@FunctionalInterface
public interface Progress {
  /**
   * Returns a bar on the standard error stream, or nothing to see if the JVM has no console. JDK 22
   * to 24 have one even when the output is redirected.
   */
  @SuppressWarnings("SystemConsoleNull")
  static Progress terminal() {
    boolean interactive = System.console() != null && !"dumb".equals(System.getenv("TERM"));
    return interactive ? bar(System.err) : (completed, total) -> {};
  }

  /** Returns a bar that redraws one line of a stream, for one run at a time. */
  static Progress bar(PrintStream out) {
    return new ProgressBar(Require.present("out", out), System::nanoTime);
  }

  /** Is called at the start, and then about twenty times a second. */
  void update(int completed, int total);

  /** Is called last, also after a cancellation. By default it is one more update. */
  default void end(int completed, int total) {
    update(completed, total);
  }
}
