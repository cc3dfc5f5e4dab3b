package dev.odeon.ensemble;

import dev.odeon.internal.driver.Settings;
import dev.odeon.internal.support.LaneRows;
import dev.odeon.internal.support.StepRules;
import dev.odeon.spi.LaneKernel;

/** Steps of a fixed size, which all columns take together. */
final class FixedPack extends Pack {
  /** Short, so that the JIT compiler compiles the whole method and not its running loop. */
  private static final int MARCH = 32;

  private final double h;
  private final long limit;
  private final boolean autonomous;

  /** The member in each column, or -1 once it is given up. */
  private final int[] slots = new int[WIDTH];

  FixedPack(Job<?> job, LaneKernel kernel, boolean autonomous) {
    super(job, kernel);
    this.autonomous = autonomous;
    Settings settings = job.solver.settings();
    h = job.direction * settings.stepSize();
    limit = settings.maxSteps() > 0 ? settings.maxSteps() : Long.MAX_VALUE;
  }

  @Override
  void solve(Block<?> block) {
    while (!queue.isEmpty()) {
      int count = Math.min(WIDTH, queue.size());
      for (int lane = 0; lane < count; lane++) {
        Passenger passenger = queue.remove();
        seat(passenger, lane);
        slots[lane] = passenger.slot();
      }
      if (!run(block, count)) {
        queue.clear();
      }
    }
  }

  /** Returns false if the times allow no run, which then holds for all members. */
  private boolean run(Block<?> block, int count) {
    long steps = 0;
    double t = job.from;
    for (int goal = 0; goal < job.goals.length; goal++) {
      long taken = t == job.goals[goal] ? 0 : advance(t, job.goals[goal]);
      if (taken < 0) {
        return false;
      }
      steps += taken;
      t = job.goals[goal];
      for (int lane = 0; lane < count; lane++) {
        if (slots[lane] >= 0 && !keep(lane, block, slots[lane], goal)) {
          slots[lane] = -1;
        }
      }
    }
    for (int lane = 0; lane < count; lane++) {
      if (slots[lane] >= 0) {
        block.finishOnLanes(slots[lane], steps);
      }
    }
    return true;
  }

  /** Returns the number of steps taken, or -1 if the driver would not just take them. */
  private long advance(double anchor, double goal) {
    double resolution = 4 * StepRules.shortest(Math.max(Math.abs(anchor), Math.abs(goal)));
    if (Math.abs(h) < resolution || Math.abs(goal - anchor) < resolution) {
      return -1;
    }
    fill(LaneRows.SIZE, h);
    long step = autonomous ? march(Math.min(limit, (long) ((goal - anchor) / h) - 2)) : 0;
    for (; step < limit && !Thread.currentThread().isInterrupted(); step++) {
      double t = step == 0 ? anchor : anchor + step * h;
      if (!autonomous) {
        fill(LaneRows.TIME, t);
      }
      double end = anchor + (step + 1) * h;
      boolean lands = StepRules.fixedStepLands(job.direction * (goal - end), h, anchor, end);
      if (lands) {
        fill(LaneRows.SIZE, StepRules.landing(t, goal, job.direction));
      }
      kernel.step(rows);
      if (lands) {
        return step + 1;
      }
    }
    return -1;
  }

  /** Takes steps that end well short of the goal, and returns how many. */
  private long march(long steps) {
    long taken = 0;
    while (taken < steps && !Thread.currentThread().isInterrupted()) {
      int count = (int) Math.min(steps - taken, MARCH);
      kernel.march(rows, count);
      taken += count;
    }
    return taken;
  }
}
