package dev.odeon.ensemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. They take blocks in turn and deliver them in order, so that no result
 * depends on who solved what. The calling thread only watches.
 */
final class Crew<S> {
  private static final long WATCH_MILLISECONDS = 50;

  /** How far each thread may run ahead of a slow block; this bounds a reduction's memory. */
  private static final int BLOCKS_AHEAD = 16;

  private final Job<S> job;
  private final int size;
  private final Consumer<Block<S>> sink;
  private final List<Thread> threads = new ArrayList<>();
  private final Map<Integer, Block<S>> undelivered = new HashMap<>();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private int claimed;
  private volatile int delivered;
  private volatile boolean stopped;

  Crew(Job<S> job, Consumer<Block<S>> sink) {
    this.job = job;
    this.sink = sink;
    size = job.options.size;
    long blocks = ((long) size + job.blockSize - 1) / job.blockSize;
    for (int i = 0; i < Math.min(job.options.threads, blocks); i++) {
      Thread thread = new Thread(this::work, "odeon-ensemble-" + i);
      thread.setDaemon(true);
      threads.add(thread);
    }
  }

  /** Returns once no thread is left running, whatever happens. */
  void run() {
    try {
      job.options.progress.update(0, size);
      if (!isCancelled()) {
        threads.forEach(Thread::start);
        watch();
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    } finally {
      dismiss();
    }
    job.options.progress.end(delivered, size);
    Throwable thrown = fault.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
    }
  }

  private boolean isCancelled() {
    return Thread.currentThread().isInterrupted() || job.options.cancellation.getAsBoolean();
  }

  private void watch() throws InterruptedException {
    for (Thread thread : threads) {
      for (thread.join(WATCH_MILLISECONDS); thread.isAlive(); thread.join(WATCH_MILLISECONDS)) {
        job.options.progress.update(delivered, size);
        if (stopped || isCancelled()) {
          return;
        }
      }
    }
  }

  private void dismiss() {
    stopped = true;
    boolean interrupted = Thread.interrupted();
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        // Again and again, since a model may swallow an interrupt.
        threads.forEach(Thread::interrupt);
        try {
          thread.join(WATCH_MILLISECONDS);
        } catch (InterruptedException interruption) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      Worker<S> worker = new Worker<>(job, () -> stopped);
      for (int first = claim(); first < size; first = claim()) {
        Block<S> block = new Block<>(job, first, Math.min(job.blockSize, size - first));
        worker.solve(block);
        deliver(block);
      }
    } catch (Throwable thrown) {
      if (!(stopped && thrown instanceof InterruptedException)) {
        fault.compareAndSet(null, thrown);
      }
      stopped = true;
    }
  }

  /** Returns the first member of the next block, or the size if there is none. */
  private synchronized int claim() throws InterruptedException {
    long window = (long) BLOCKS_AHEAD * threads.size() * job.blockSize;
    while (!stopped && claimed - delivered >= window) {
      wait();
    }
    int first = stopped ? size : claimed;
    claimed += Math.min(job.blockSize, size - claimed);
    return first;
  }

  private synchronized void deliver(Block<S> block) {
    undelivered.put(block.first, block);
    while (!stopped && undelivered.containsKey(delivered)) {
      Block<S> next = Objects.requireNonNull(undelivered.remove(delivered));
      sink.accept(next);
      delivered = next.first + next.size;
    }
    notifyAll();
  }
}
