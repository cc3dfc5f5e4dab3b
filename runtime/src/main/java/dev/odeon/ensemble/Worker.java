package dev.odeon.ensemble;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Status;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.driver.Preview;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One thread's way of solving blocks: in lanes as far as they go, and the rest by the driver. */
final class Worker<S> {
  private final Job<S> job;
  private final BooleanSupplier stopped;
  private final @Nullable Boarding<S> boarding;

  Worker(Job<S> job, BooleanSupplier stopped) {
    this.job = job;
    this.stopped = stopped;
    boarding = job.triesLanes ? new Boarding<>(job) : null;
  }

  /** Fills a block, unless the run is stopped first. */
  void solve(Block<S> block) {
    List<Entrant<S>> waiting = new ArrayList<>(boarding == null ? 0 : block.size);
    for (int slot = 0; slot < block.size && !stopped.getAsBoolean(); slot++) {
      Entrant<S> entrant;
      try {
        entrant = new Entrant<>(job, block.first + slot, slot);
      } catch (RuntimeException failure) {
        block.refuse(slot, failure);
        continue;
      }
      if (boarding != null && boarding.admit(entrant)) {
        waiting.add(entrant);
      } else {
        drive(entrant, block);
      }
    }
    if (boarding != null) {
      boarding.solve(block);
    }
    for (Entrant<S> entrant : waiting) {
      if (!block.onLanes[entrant.slot] && !stopped.getAsBoolean()) {
        drive(entrant, block);
      }
    }
  }

  private void drive(Entrant<S> entrant, Block<S> block) {
    ConfiguredSolver<S> solver = job.solver.withSystem(entrant.system);
    Integrator<S> run;
    try {
      run = solver.start(entrant.initial, job.from);
    } catch (IllegalArgumentException refusal) {
      // Options that contradict each other are the caller's mistake, not this member's.
      Preview.checkOptions(solver, job.from, entrant.y);
      block.refuse(entrant.slot, refusal);
      return;
    } catch (RuntimeException failure) {
      block.refuse(entrant.slot, failure);
      return;
    }
    advance(run, entrant, block);
  }

  private void advance(Integrator<S> run, Entrant<S> entrant, Block<S> block) {
    Status status = Status.REACHED;
    int samples = 0;
    try {
      for (int goal = 0; goal < job.goals.length; goal++) {
        status = status == Status.REACHED ? run.advanceTo(job.goals[goal]) : status;
        if (goal < job.sampleCount && run.time() == job.goals[goal]) {
          run.copyState(entrant.y);
          block.keep(entrant.slot, samples++, entrant.y);
        }
      }
    } catch (IntegrationException failure) {
      status = Status.FAILED;
      block.failures[entrant.slot] = failure;
      // A model that interrupts its own thread must not take the next member with it.
      Thread.interrupted();
    }
    run.copyState(entrant.y);
    block.keep(entrant.slot, job.sampleCount, entrant.y);
    block.finish(entrant.slot, status, run.time(), samples, run.statistics().steps());
  }
}
