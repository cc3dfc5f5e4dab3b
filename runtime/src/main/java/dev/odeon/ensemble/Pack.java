package dev.odeon.ensemble;

import dev.odeon.internal.support.LaneRows;
import dev.odeon.spi.LaneKernel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The columns of one lane kernel, and the members that wait for them. A pack takes the steps that
 * the driver would, to the bit, and gives a member up at the first sign of trouble: the driver then
 * solves it from the start, so that failures have one source.
 */
abstract class Pack {
  static final int WIDTH = LaneKernel.WIDTH;

  /** What a column starts from. */
  @SuppressWarnings("ArrayRecordComponent")
  record Passenger(int slot, double[] y, double[] carried, double[] parameters, double firstStep) {}

  final Job<?> job;
  final LaneKernel kernel;
  final LaneRows layout;
  final double[] rows;
  final Deque<Passenger> queue = new ArrayDeque<>();

  Pack(Job<?> job, LaneKernel kernel) {
    this.job = job;
    this.kernel = kernel;
    layout = new LaneRows(job.dimension);
    rows = new double[kernel.rowCount() * WIDTH];
  }

  /** Empties the queue, and closes in the block the members that reach the end. */
  abstract void solve(Block<?> block);

  final void seat(Passenger passenger, int lane) {
    for (int i = 0; i < job.dimension; i++) {
      rows[layout.state(i) * WIDTH + lane] = passenger.y()[i];
      rows[layout.compensation(i) * WIDTH + lane] = 0;
      rows[layout.carried(i) * WIDTH + lane] = passenger.carried()[i];
    }
    for (int i = 0; i < passenger.parameters().length; i++) {
      rows[layout.parameter(i) * WIDTH + lane] = passenger.parameters()[i];
    }
  }

  /** Keeps a column's state at a goal, and returns whether it is finite. */
  final boolean keep(int lane, Block<?> block, int slot, int goal) {
    int offset = block.offset(slot, goal);
    boolean finite = true;
    for (int i = 0; i < job.dimension; i++) {
      double value = rows[layout.state(i) * WIDTH + lane];
      block.values[offset + i] = value;
      finite &= Math.abs(value) < Double.MAX_VALUE;
    }
    return finite;
  }

  final void fill(int row, double value) {
    Arrays.fill(rows, row * WIDTH, (row + 1) * WIDTH, value);
  }
}
