package dev.odeon.ensemble;

import dev.odeon.internal.driver.Settings;
import dev.odeon.internal.driver.StepRules;
import dev.odeon.internal.support.LaneRows;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.StepController;
import dev.odeon.spi.LaneKernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps of an explicit pair. Each column has its own time, size and controller, and takes the next
 * member as soon as its own has ended.
 */
final class AdaptivePack extends Pack {
  private final Lane[] lanes = new Lane[WIDTH];
  private final boolean watched;
  private final double direction;
  private final double maxStep;
  private final long limit;
  private final double[] y;
  private final double[] increment;

  /** The run in one column. */
  private static final class Lane {
    final int column;
    final StepController controller;
    final Lockstep.@Nullable Lookout lookout;

    /** The member's place in the block, or -1 if the column is idle. */
    int slot = -1;

    int goalIndex;
    double goal;
    double t;

    /** The attempt's length before any clipping, its size with sign, and its end. */
    double length;

    double size;
    double end;
    long steps;

    /** The step counts at which the limit is reached, and at which the pace is next reviewed. */
    long lastStep;

    long review;
    double reviewedTime;

    Lane(int column, Lockstep.Adaptive plan) {
      this.column = column;
      controller = new StepController(plan.control(), plan.errorPower());
      lookout = plan.lookouts() == null ? null : plan.lookouts().get();
    }
  }

  AdaptivePack(Job<?> job, LaneKernel kernel, Lockstep.Adaptive plan, double[] tolerances) {
    super(job, kernel);
    Arrays.setAll(lanes, column -> new Lane(column, plan));
    watched = plan.lookouts() != null;
    direction = job.direction;
    Settings settings = job.solver.settings();
    maxStep = settings.maxStep();
    limit = settings.maxSteps() > 0 ? settings.maxSteps() : StepRules.DEFAULT_MAX_STEPS;
    y = new double[job.dimension];
    increment = new double[job.dimension];
    for (int i = 0; i < tolerances.length; i++) {
      fill(layout.tolerance(i), tolerances[i]);
    }
  }

  @Override
  void solve(Block<?> block) {
    int busy = 0;
    for (Lane lane : lanes) {
      busy += refill(lane, block) ? 1 : 0;
    }
    while (busy > 0 && !Thread.currentThread().isInterrupted()) {
      kernel.step(rows);
      if (watched) {
        kernel.probe(rows);
      }
      kernel.commit(rows);
      busy -= control(block);
    }
    queue.clear();
  }

  /** Prepares each column's next attempt, and returns how many fell idle. */
  private int control(Block<?> block) {
    int idled = 0;
    for (Lane lane : lanes) {
      if (lane.slot >= 0) {
        double error = rows[LaneRows.ERROR * WIDTH + lane.column];
        boolean goesOn =
            error <= LaneRows.LARGEST_ACCEPTED_ERROR
                ? accept(lane, error, block)
                : reject(lane, error);
        if (!goesOn && !refill(lane, block)) {
          idled++;
        }
      }
    }
    return idled;
  }

  private boolean refill(Lane lane, Block<?> block) {
    while (!queue.isEmpty()) {
      Passenger passenger = queue.remove();
      seat(passenger, lane.column);
      lane.slot = passenger.slot();
      lane.t = job.from;
      lane.steps = 0;
      lane.goalIndex = 0;
      lane.controller.restart();
      if (lane.lookout != null) {
        lane.lookout.restart();
      }
      if (nextGoal(lane, block) && aim(lane, passenger.firstStep())) {
        return true;
      }
    }
    lane.slot = -1;
    rows[LaneRows.SIZE * WIDTH + lane.column] = 0;
    return false;
  }

  private boolean accept(Lane lane, double error, Block<?> block) {
    Lockstep.Lookout lookout = lane.lookout;
    if (lookout != null && lookout.wantsStep() && !staysCalm(lane, lookout)) {
      return false;
    }
    lane.t = lane.end;
    lane.steps++;
    double next = Math.abs(lane.controller.accept(lane.size, error));
    if (lane.t == lane.goal) {
      // A step that was clipped to land says little about how long the next may be.
      boolean clipped = next >= Math.abs(lane.size) && next < lane.length;
      return nextGoal(lane, block) && aim(lane, clipped ? lane.length : next);
    }
    return (lane.steps < lane.review || keepsPace(lane)) && aim(lane, next);
  }

  private boolean reject(Lane lane, double error) {
    double proposed = lane.controller.reject(lane.size, error);
    return (lane.lookout == null || lane.lookout.bearsRejection())
        && aim(lane, Math.abs(StepRules.retry(lane.size, proposed, StepRules.USUAL_STRETCH)));
  }

  /** Sets up the next attempt, or returns false if it is too near the resolution of time. */
  private boolean aim(Lane lane, double proposed) {
    double t = lane.t;
    double remaining = direction * (lane.goal - t);
    double shortest = StepRules.shortest(t);
    double length = proposed > maxStep ? maxStep : proposed;
    if (!(length > 2 * shortest && remaining > 2 * shortest)) {
      return false;
    }
    lane.length = length;
    if (StepRules.adaptiveStepLands(remaining, StepRules.USUAL_STRETCH * length, maxStep, t)) {
      lane.end = lane.goal;
      lane.size = StepRules.landing(t, lane.goal, direction);
    } else {
      lane.end = t + direction * length;
      lane.size = lane.end - t;
    }
    rows[LaneRows.TIME * WIDTH + lane.column] = t;
    rows[LaneRows.SIZE * WIDTH + lane.column] = lane.size;
    return true;
  }

  /** Keeps the state for the goals at the present time, and returns whether the run goes on. */
  private boolean nextGoal(Lane lane, Block<?> block) {
    while (job.goals[lane.goalIndex] == lane.t) {
      if (!keep(lane.column, block, lane.slot, lane.goalIndex)) {
        return false;
      }
      if (++lane.goalIndex == job.goals.length) {
        block.finishOnLanes(lane.slot, lane.steps);
        return false;
      }
    }
    lane.goal = job.goals[lane.goalIndex];
    lane.lastStep = lane.steps + Math.min(limit, Long.MAX_VALUE - lane.steps);
    scheduleReview(lane);
    return true;
  }

  /** Returns false at the step limit, and where the driver would begin to test for stiffness. */
  private boolean keepsPace(Lane lane) {
    boolean doomed = StepRules.isDoomed(lane.goal - lane.t, lane.t - lane.reviewedTime, limit);
    scheduleReview(lane);
    return lane.steps < lane.lastStep && !doomed;
  }

  private static void scheduleReview(Lane lane) {
    lane.review = Math.min(lane.lastStep, lane.steps + StepRules.REVIEW_INTERVAL);
    lane.reviewedTime = lane.t;
  }

  private boolean staysCalm(Lane lane, Lockstep.Lookout lookout) {
    for (int i = 0; i < y.length; i++) {
      increment[i] = rows[layout.increment(i) * WIDTH + lane.column];
      y[i] = rows[layout.state(i) * WIDTH + lane.column] - increment[i];
    }
    double modulus = Math.sqrt(rows[LaneRows.EIGENVALUE * WIDTH + lane.column]);
    return lookout.staysCalm(y, lane.size, increment, modulus);
  }
}
