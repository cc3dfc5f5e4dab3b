package dev.odeon.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that code allocates. */
public final class Allocations {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int MEASUREMENTS = 3;

  private Allocations() {}

  /**
   * Runs the code once to warm it up, and returns the fewest bytes of a few more runs. The fewest,
   * because the virtual machine itself allocates now and then, as when it compiles a method.
   */
  public static long afterWarmUp(Runnable code) {
    code.run();
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < MEASUREMENTS && fewest > 0; i++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      code.run();
      fewest = Math.min(fewest, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return fewest;
  }
}
