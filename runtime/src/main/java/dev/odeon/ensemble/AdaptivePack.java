package dev.odeon.ensemble;

import dev.odeon.internal.driver.Settings;
import dev.odeon.internal.support.LaneRows;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.StepController;
import dev.odeon.internal.support.StepRules;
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

  /** Steps longer than this are far from the resolution of time throughout the run. */
  private final double surelyResolved;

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

    /** The attempt's end, and if that is the goal, its length before it was clipped. */
    double end;

    double length;
    long steps;

    /** Up to this count an accepted step needs nothing but a successor. */
    long quietUntil;

    /** The next length, if the step is accepted already but its successor needs care; else -1. */
    double proposal = -1;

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
    double to = job.goals[job.sampleCount];
    surelyResolved = 2 * StepRules.shortest(Math.max(Math.abs(job.from), Math.abs(to)));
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
    for (int pending = glide(); pending != 0; pending &= pending - 1) {
      Lane lane = lanes[Integer.numberOfTrailingZeros(pending)];
      if (lane.slot >= 0 && !judge(lane, block) && !refill(lane, block)) {
        idled++;
      }
    }
    return idled;
  }

  /**
   * Serves the columns that need no care, with the bits that {@link #judge} would give, and returns
   * the others as a mask, which has a bit for each of the 32 columns. A loop without calls keeps
   * its constants in registers.
   */
  private int glide() {
    int pending = 0;
    for (int column = 0; column < WIDTH; column++) {
      Lane lane = lanes[column];
      double error = rows[LaneRows.ERROR * WIDTH + column];
      double size = rows[LaneRows.SIZE * WIDTH + column];
      double t = lane.end;
      if (error <= LaneRows.LARGEST_ACCEPTED_ERROR && lane.steps < lane.quietUntil) {
        lane.steps++;
        double next = lane.controller.accept(size, error);
        double length = Math.abs(next);
        if (length > surelyResolved && length <= maxStep && 2 * length < Math.abs(lane.goal - t)) {
          lane.end = t + next;
          place(column, t, lane.end - t);
          continue;
        }
        lane.proposal = length;
      }
      pending |= 1 << column;
    }
    return pending;
  }

  /** Returns whether the column's member goes on in it. */
  private boolean judge(Lane lane, Block<?> block) {
    double proposal = lane.proposal;
    if (proposal >= 0) {
      lane.proposal = -1;
      return aim(lane, lane.end, proposal);
    }
    double error = rows[LaneRows.ERROR * WIDTH + lane.column];
    double size = rows[LaneRows.SIZE * WIDTH + lane.column];
    return error <= LaneRows.LARGEST_ACCEPTED_ERROR
        ? accept(lane, size, error, block)
        : reject(lane, size, error);
  }

  private boolean refill(Lane lane, Block<?> block) {
    while (!queue.isEmpty()) {
      Passenger passenger = queue.remove();
      seat(passenger, lane.column);
      lane.slot = passenger.slot();
      lane.steps = 0;
      lane.goalIndex = 0;
      lane.controller.restart();
      if (lane.lookout != null) {
        lane.lookout.restart();
      }
      if (nextGoal(lane, job.from, block) && aim(lane, job.from, passenger.firstStep())) {
        return true;
      }
    }
    lane.slot = -1;
    lane.quietUntil = 0;
    rows[LaneRows.SIZE * WIDTH + lane.column] = 0;
    return false;
  }

  private boolean accept(Lane lane, double size, double error, Block<?> block) {
    Lockstep.Lookout lookout = lane.lookout;
    if (lookout != null && lookout.wantsStep() && !staysCalm(lane.column, size, lookout)) {
      return false;
    }
    double t = lane.end;
    lane.steps++;
    double next = Math.abs(lane.controller.accept(size, error));
    if (t == lane.goal) {
      // A step that was clipped to land says little about how long the next may be.
      boolean clipped = next >= Math.abs(size) && next < lane.length;
      return nextGoal(lane, t, block) && aim(lane, t, clipped ? lane.length : next);
    }
    return (lane.steps < lane.review || keepsPace(lane, t)) && aim(lane, t, next);
  }

  private boolean reject(Lane lane, double size, double error) {
    double proposed = lane.controller.reject(size, error);
    double length = Math.abs(StepRules.retry(size, proposed, StepRules.USUAL_STRETCH));
    return (lane.lookout == null || lane.lookout.bearsRejection())
        && aim(lane, rows[LaneRows.TIME * WIDTH + lane.column], length);
  }

  /** Sets up the next attempt, or returns false if it is too near the resolution of time. */
  private boolean aim(Lane lane, double t, double proposed) {
    double remaining = direction * (lane.goal - t);
    double shortest = StepRules.shortest(t);
    double length = proposed > maxStep ? maxStep : proposed;
    if (!(length > 2 * shortest && remaining > 2 * shortest)) {
      return false;
    }
    lane.length = length;
    if (StepRules.adaptiveStepLands(remaining, StepRules.USUAL_STRETCH * length, maxStep, t)) {
      lane.end = lane.goal;
      place(lane.column, t, StepRules.landing(t, lane.goal, direction));
    } else {
      lane.end = t + direction * length;
      place(lane.column, t, lane.end - t);
    }
    lane.quietUntil = watched || lane.end == lane.goal ? 0 : lane.review - 1;
    return true;
  }

  private void place(int column, double t, double size) {
    rows[LaneRows.TIME * WIDTH + column] = t;
    rows[LaneRows.SIZE * WIDTH + column] = size;
  }

  /** Keeps the state for the goals at the present time, and returns whether the run goes on. */
  private boolean nextGoal(Lane lane, double t, Block<?> block) {
    while (job.goals[lane.goalIndex] == t) {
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
    scheduleReview(lane, t);
    return true;
  }

  /** Returns false at the step limit, and where the driver would begin to test for stiffness. */
  private boolean keepsPace(Lane lane, double t) {
    boolean doomed = StepRules.isDoomed(lane.goal - t, t - lane.reviewedTime, limit);
    scheduleReview(lane, t);
    return lane.steps < lane.lastStep && !doomed;
  }

  private static void scheduleReview(Lane lane, double t) {
    lane.review = Math.min(lane.lastStep, lane.steps + StepRules.REVIEW_INTERVAL);
    lane.reviewedTime = t;
  }

  private boolean staysCalm(int column, double size, Lockstep.Lookout lookout) {
    for (int i = 0; i < y.length; i++) {
      increment[i] = rows[layout.increment(i) * WIDTH + column];
      y[i] = rows[layout.state(i) * WIDTH + column] - increment[i];
    }
    double modulus = Math.sqrt(rows[LaneRows.EIGENVALUE * WIDTH + column]);
    return lookout.staysCalm(y, size, increment, modulus);
  }
}
