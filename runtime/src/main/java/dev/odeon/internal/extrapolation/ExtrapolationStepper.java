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
  /** An attempt that left the model's domain, or outlasted its stiffness, is cut by this factor. */
  private static final double SHARP_RATIO = 0.25;

  /** The error of the dense output's fit that step sizes aim for. */
  private static final double FIT_SAFETY = 0.25;

  private final StepContext context;
  private final Substepper substepper;
  private final Table table;
  private final OrderControl control;
  private final @Nullable DenseOutput dense;
  private final @Nullable SharedError sharedError;
  private final boolean checksStability;
  private final int[] substeps;
  private final double[] crossed;
  private boolean isPrepared;
  private int rows;

  /** The ratio to which the last attempt was cut before a verdict, or CROSSED. */
  private double cut;

  /** The ratio of the next step that would suit the dense output's fit, or the end's defect. */
  private double fitRatio;

  ExtrapolationStepper(
      StepContext context,
      Substepper substepper,
      Table table,
      OrderControl control,
      @Nullable DenseOutput dense,
      @Nullable SharedError sharedError,
      boolean checksStability) {
    this.context = context;
    this.substepper = substepper;
    this.table = table;
    this.control = control;
    this.dense = dense;
    this.sharedError = sharedError;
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
    control.begin(h);
    fitRatio = Double.POSITIVE_INFINITY;
    DenseOutput judged = context.controlsError() ? dense : null;
    double error = extrapolate(t, y, h, judged, increment);
    if (sharedError != null && error <= 1) {
      double hidden = sharedError.remainingError(t, y, h, increment);
      isPrepared = !sharedError.movedJacobian();
      if (!(hidden <= 1)) {
        cut = SHARP_RATIO;
        return hidden;
      }
    }
    if (judged == null || !(error <= 1)) {
      return error;
    }
    double fitError = judged.fitError();
    fitRatio = Math.pow(FIT_SAFETY / fitError, 1.0 / judged.fitPower());
    if (fitError > 1) {
      context.explain("the solution is too rough within a step for dense output");
      cut = fitRatio;
    }
    return Math.max(error, fitError);
  }

  private double extrapolate(
      double t, double[] y, double h, @Nullable DenseOutput judged, double[] increment) {
    boolean controlled = context.controlsError();
    double before = Double.POSITIVE_INFINITY;
    table.clear();
    for (rows = 1; ; rows++) {
      cut =
          judged != null
              ? judged.cross(t, y, h, rows, true, crossed)
              : substepper.cross(
                  t, y, h, substeps[rows - 1], controlled ? rows : 0, Samples.NONE, crossed);
      if (cut != CROSSED) {
        return Double.POSITIVE_INFINITY;
      }
      table.add(crossed);

      Vectors.copy(table.result(), increment);
      if (Vectors.firstNotFinite(increment) >= 0) {
        cut = SHARP_RATIO;
        return Double.NaN;
      }
      double own = table.error(context, y, increment);
      double shared = sharedError == null ? 0 : sharedError.rowError(rows, t, y, h, increment);
      if (rows == 1) {
        continue;
      }
      double error = Math.max(own, shared);
      if (judged != null) {
        error = Math.max(error, judged.rowError(rows, y, increment));
      }
      if (Double.isNaN(error)) {
        cut = SHARP_RATIO;
        return error;
      }
      if (judged == null) {
        // Another row does little for a shared error, so it doesn't earn the usual longer step.
        fitRatio = shared > own ? Math.pow(1 / shared, 1.0 / order()) : Double.POSITIVE_INFINITY;
      }
      Verdict verdict = control.judge(rows, error);
      if (controlled ? verdict != Verdict.CONTINUE : rows == substeps.length) {
        // Without control, an estimate that overflows must not pass for a failure.
        return Math.min(error, Double.MAX_VALUE);
      }
      if (controlled && checksStability && own > 1 && own >= before) {
        context.explain("the extrapolation table diverges");
        cut = HALVE;
        return own;
      }
      before = own;
    }
  }

  @Override
  public double accept(double h) {
    isPrepared = false;
    return cut == CROSSED
        ? control.accept(h, rows, Math.min(fitRatio, substepper.largestRatio()))
        : control.shrink(h, cut);
  }

  @Override
  public double reject(double h) {
    return cut == CROSSED ? control.reject(h, rows) : control.shrink(h, cut);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (dense == null) {
      return false;
    }
    // Without error control the attempt took no samples.
    for (int row = 1; row <= rows && !context.controlsError(); row++) {
      if (dense.cross(t, y, h, row, false, crossed) != CROSSED
          || Vectors.firstNotFinite(crossed) >= 0) {
        return false;
      }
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
