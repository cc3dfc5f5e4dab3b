package dev.odeon.internal.extrapolation;

import static dev.odeon.internal.extrapolation.Substepper.CROSSED;
import static dev.odeon.internal.extrapolation.Substepper.HALVE;

import dev.odeon.internal.extrapolation.OrderControl.Verdict;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import org.jspecify.annotations.Nullable;

/** Builds the table of an attempt row by row, until its control has a verdict. */
final class ExtrapolationStepper implements Stepper {
  /** An attempt that left the model's domain is cut by this factor. */
  private static final double NOT_FINITE_RATIO = 0.25;

  private final StepContext context;
  private final Substepper substepper;
  private final Table table;
  private final OrderControl control;
  private final @Nullable DenseOutput dense;
  private final boolean checksStability;
  private final int[] substeps;
  private final double[] crossed;
  private boolean isPrepared;
  private int rows;

  /** The ratio to which the last attempt was cut before a verdict, or CROSSED. */
  private double cut;

  ExtrapolationStepper(
      StepContext context,
      Substepper substepper,
      Table table,
      OrderControl control,
      @Nullable DenseOutput dense,
      boolean checksStability) {
    this.context = context;
    this.substepper = substepper;
    this.table = table;
    this.control = control;
    this.dense = dense;
    this.checksStability = checksStability;
    substeps = control.rows.substeps;
    crossed = new double[context.dimension()];
    restart();
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (!isPrepared) {
      substepper.prepare(t, y, h);
      isPrepared = true;
    }
    table.clear();
    if (dense != null) {
      dense.clear();
    }
    control.begin(h);
    boolean controlled = context.controlsError();
    double before = Double.POSITIVE_INFINITY;
    for (rows = 1; ; rows++) {
      cut = addRow(t, y, h, controlled);
      if (cut != CROSSED) {
        return Double.POSITIVE_INFINITY;
      }
      Vectors.copy(table.result(), increment);
      double own = context.errorNorm(table.correction(), y, increment);
      double error = own;
      if (controlled && dense != null) {
        error = Math.max(own, dense.error(context, rows, y, increment));
      }
      if (Double.isNaN(error) || Vectors.firstNotFinite(increment) >= 0) {
        cut = NOT_FINITE_RATIO;
        return Double.NaN;
      }
      if (rows == 1) {
        continue;
      }
      Verdict verdict = control.judge(rows, error);
      if (controlled ? verdict != Verdict.CONTINUE : rows == substeps.length) {
        return error;
      }
      if (controlled && checksStability && own > 1 && own >= before) {
        context.explain("the extrapolation table diverges");
        cut = HALVE;
        return own;
      }
      before = own;
    }
  }

  private double addRow(double t, double[] y, double h, boolean controlled) {
    int count = substeps[rows - 1];
    int checkedRow = controlled ? rows : 0;
    double verdict =
        dense == null
            ? substepper.cross(t, y, h, count, checkedRow, Samples.NONE, crossed)
            : dense.cross(t, y, h, count, checkedRow, crossed);
    if (verdict != CROSSED) {
      return verdict;
    }
    table.add(crossed);
    return controlled && dense != null ? dense.complete(t, y, h, rows) : CROSSED;
  }

  @Override
  public double accept(double h) {
    isPrepared = false;
    return cut == CROSSED
        ? control.accept(h, rows, substepper.largestRatio())
        : control.shrink(h, cut);
  }

  @Override
  public double reject(double h) {
    return cut == CROSSED ? control.reject(h, rows) : control.shrink(h, cut);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (dense == null || dense.complete(t, y, h, rows) != CROSSED) {
      return false;
    }
    dense.shape(rows, out);
    return true;
  }

  @Override
  public void restart() {
    isPrepared = false;
    control.restart();
    rows = context.controlsError() ? control.target : substeps.length;
  }

  @Override
  public void corrected() {
    isPrepared = false;
  }

  @Override
  public void keep(Memory memory) {
    isPrepared = false;
    control.keep(memory);
    rows = memory.keep(rows);
  }

  @Override
  public double stretch() {
    return control.stretch();
  }

  @Override
  public int order() {
    return control.rows.expansion.order(rows);
  }
}
