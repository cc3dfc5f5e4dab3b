package dev.odeon.internal.extrapolation;

import dev.odeon.internal.extrapolation.Tuning.Pair;
import dev.odeon.internal.linear.MassMatrices;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Extrapolation;
import dev.odeon.method.StepContext;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Checks the options of an extrapolation method, and assembles its steppers from their parts. */
final class ExtrapolationMethod implements Extrapolation {
  private final Design design;
  private final Base base;
  private final int minRows;
  private final int maxRows;
  private final Plan plain;
  private final Plan interpolating;

  /** A sequence with the factors of its table. */
  private static final class Plan {
    final int[] substeps;
    final double[][] factors;

    Plan(Expansion expansion, int[] substeps) {
      this.substeps = substeps;
      factors = expansion.factors(substeps);
    }
  }

  ExtrapolationMethod(Design design) {
    this.design = design;
    base = design.base;
    Expansion expansion = base.expansion();
    int[] chosen = design.substeps;
    int[] substeps = chosen != null ? chosen : Sequences.of(base.sequence(), expansion.spacing());
    int[] allowed =
        IntStream.rangeClosed(2, substeps.length)
            .filter(rows -> expansion.order(rows) >= design.lowestOrder)
            .filter(
                rows ->
                    design.highestOrder == 0
                        ? rows <= base.maxRows()
                        : expansion.order(rows) <= design.highestOrder)
            .toArray();
    Require.that(
        allowed.length > 0,
        "orders from "
            + design.lowestOrder
            + " to "
            + design.highestOrder
            + " include none that the scheme and sequence offer: "
            + IntStream.rangeClosed(2, substeps.length)
                .map(expansion::order)
                .filter(order -> order <= Base.MAX_ORDER)
                .boxed()
                .toList());
    minRows = allowed[0];
    maxRows = allowed[allowed.length - 1];
    plain = new Plan(expansion, base.adapt(Arrays.copyOf(substeps, maxRows)));
    interpolating =
        chosen != null || base.isStiff()
            ? plain
            : new Plan(
                expansion, IntStream.rangeClosed(1, maxRows).map(base.grid()::substeps).toArray());
  }

  @Override
  public Stepper newStepper(StepContext context) {
    Require.that(
        base.supportsMassMatrix() || context.system().massMatrix().isEmpty(),
        name() + " can't honour a mass matrix; use eulsim");
    Require.that(
        design.control == Control.WORK_PER_STEP || !design.tuning.orderSafety().isSet(),
        "orderSafety belongs to Control.WORK_PER_STEP, but the control is " + design.control);
    Plan plan = context.interpolates() && context.controlsError() ? interpolating : plain;
    Substepper substepper = base.substeppers().apply(context, design.checks);
    Supplier<Table> newTable = () -> new Table(plan.factors, design.rational, context.dimension());
    double tolerance = Rows.toleranceOf(context);
    DenseOutput dense = null;
    if (context.interpolates() && base.isStiff()) {
      int panels = context.controlsError() ? PanelOutput.panelsFor(tolerance) : order();
      dense = new PanelOutput(context, substepper, plan.substeps, panels, newTable);
    } else if (context.interpolates()) {
      dense = new GridOutput(context, substepper, base.grid(), plan.substeps);
    }
    double[] work = new double[maxRows + 1];
    work[0] = substepper.preparationWork();
    for (int row = 1; row <= maxRows; row++) {
      work[row] =
          dense != null
              ? work[0] + dense.work(row)
              : work[row - 1] + substepper.work(plan.substeps[row - 1]);
    }
    Rows rows = new Rows(base.expansion(), plan.substeps, work, minRows, tolerance);
    Tuning tuning = design.tuning.completedFor(design.control, base.isStiff());
    OrderControl control =
        switch (design.control) {
          case DEUFLHARD -> new DeuflhardControl(rows, tuning);
          case SHAMPINE -> new ShampineControl(rows, tuning);
          case WORK_PER_STEP -> new WorkControl(rows, tuning);
        };
    SharedError sharedError = context.controlsError() ? substepper.newSharedError(newTable) : null;
    Stepper stepper =
        new ExtrapolationStepper(
            context,
            substepper,
            newTable.get(),
            control,
            dense,
            sharedError,
            design.checks.contains(Check.STABILITY));
    boolean isAlgebraic =
        context.system().massMatrix().filter(MassMatrices::isSingular).isPresent();
    return isAlgebraic && context.controlsError()
        ? new ConsistentStarts(context, stepper)
        : stepper;
  }

  @Override
  public Extrapolation sequence(Sequence sequence) {
    return sequence(
        Sequences.of(Require.present("sequence", sequence), base.expansion().spacing()));
  }

  @Override
  public Extrapolation sequence(int... substeps) {
    int[] own = Require.present("substeps", substeps).clone();
    Require.within("the length of substeps", own.length, 2, Sequences.MAX_ROWS);
    for (int j = 0; j < own.length; j++) {
      int least = j == 0 ? 1 : own[j - 1] + 1;
      Require.within("substeps[" + j + "]", own[j], least, Sequences.MAX_SUBSTEPS);
    }
    return with(copy -> copy.substeps = own);
  }

  @Override
  public Extrapolation rational() {
    Require.that(
        base.expansion().first() == base.expansion().spacing(),
        "rational extrapolation needs a base of order 1, or a symmetric one of order 2, which "
            + base.name()
            + " is not");
    return with(copy -> copy.rational = true);
  }

  @Override
  public Extrapolation control(Control control) {
    return with(copy -> copy.control = Require.present("control", control));
  }

  @Override
  public Extrapolation checks(Check... checks) {
    for (Check check : Require.present("checks", checks)) {
      Require.that(
          base.checks().contains(Require.present("each of checks", check)),
          "checks has " + check + ", which doesn't apply to " + base.name());
    }
    return with(copy -> copy.checks = Set.copyOf(Arrays.asList(checks)));
  }

  @Override
  public Extrapolation orders(int lowest, int highest) {
    Require.within("lowest", lowest, 1, Base.MAX_ORDER);
    Require.within("highest", highest, lowest, Base.MAX_ORDER);
    return with(
        copy -> {
          copy.lowestOrder = lowest;
          copy.highestOrder = highest;
        });
  }

  @Override
  public Extrapolation startingOrder(int order) {
    Require.within("order", order, 1, Base.MAX_ORDER);
    Expansion expansion = base.expansion();
    int rows = Math.max(2, 1 + (order - expansion.order(1)) / expansion.spacing());
    Tuning old = design.tuning;
    return tuned(new Tuning(old.safety(), old.ratioBounds(), old.orderSafety(), rows));
  }

  @Override
  public Extrapolation orderSafety(double lower, double higher) {
    Pair factors =
        new Pair(Require.within("lower", lower, 0.1, 1), Require.within("higher", higher, 0.1, 1));
    Tuning old = design.tuning;
    return tuned(new Tuning(old.safety(), old.ratioBounds(), factors, old.startingRows()));
  }

  @Override
  public Extrapolation safety(double stepSafety, double errorSafety) {
    StepControl checked = StepControl.integral().safety(stepSafety, errorSafety);
    Pair factors = new Pair(checked.stepSafety(), checked.errorSafety());
    Tuning old = design.tuning;
    return tuned(new Tuning(factors, old.ratioBounds(), old.orderSafety(), old.startingRows()));
  }

  @Override
  public Extrapolation ratioBounds(double minRatio, double maxRatio) {
    StepControl checked = StepControl.integral().ratioBounds(minRatio, maxRatio);
    Pair bounds = new Pair(checked.minRatio(), checked.maxRatio());
    Tuning old = design.tuning;
    return tuned(new Tuning(old.safety(), bounds, old.orderSafety(), old.startingRows()));
  }

  @Override
  public String name() {
    return design.name;
  }

  @Override
  public int order() {
    return base.expansion().order(maxRows);
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public boolean isStiff() {
    return base.isStiff();
  }

  @Override
  public boolean supportsMassMatrix() {
    return base.supportsMassMatrix();
  }

  @Override
  public boolean staysWithinStep() {
    return base.staysWithinStep();
  }

  /**
   * That of the Taylor polynomial of the lowest order, to which stiffness drives the control. The
   * line is within 0.2 of it.
   */
  @Override
  public double stabilityBoundary() {
    return isStiff() ? Double.POSITIVE_INFINITY : 1.35 + 0.372 * base.expansion().order(minRows);
  }

  @Override
  public String toString() {
    return name();
  }

  private Extrapolation tuned(Tuning tuning) {
    return with(copy -> copy.tuning = tuning);
  }

  private ExtrapolationMethod with(Consumer<Design> change) {
    Design copy = design.copy();
    change.accept(copy);
    return new ExtrapolationMethod(copy);
  }
}
