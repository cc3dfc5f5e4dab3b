package dev.odeon.internal.driver;

import dev.odeon.Step;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;

/** The step under inspection, before it is added to the state. It interpolates on demand. */
public final class StepView<S> implements Step<S> {
  /** The state at {@link #time}. */
  final double[] endState;

  boolean stopRequested;

  private final OdeSystem<S> system;
  private final Context context;
  private final Method method;
  private final Driver driver;
  private final Interpolant interpolant;
  private final boolean hasMass;
  private final Shaper shaper;
  private double from;
  private double to;

  /** The end that the step had before any event cut it short. */
  private double fullEnd;

  private double stepperTime;
  private double h;
  private boolean shaped;
  private boolean open;

  StepView(OdeSystem<S> system, Context context, Method method, Driver driver) {
    this.system = system;
    this.context = context;
    this.method = method;
    this.driver = driver;
    shaper = new Shaper(context, method);
    hasMass = system.massMatrix().isPresent();
    endState = new double[driver.y.length];
    interpolant = new Interpolant(endState.length);
  }

  /** Shows the driver's attempt; a size of 0 stands for a move that leaves the state alone. */
  void open(double t, double end, double start, double size) {
    from = t;
    to = end;
    fullEnd = end;
    stepperTime = start;
    h = size;
    shaped = false;
    open = true;
    stopRequested = false;
    for (int i = 0; i < endState.length; i++) {
      endState[i] = driver.y[i] + (size == 0 ? 0 : driver.increment[i] + driver.compensation[i]);
    }
  }

  void close() {
    open = false;
  }

  /** Ends the step at an earlier time. */
  void cut(double time) {
    evaluate(time, endState);
    to = time;
  }

  /** Writes the state at a time that is known to lie in the step. */
  void evaluate(double time, double[] into) {
    if (time == to) {
      Vectors.copy(endState, into);
    } else if (time == from) {
      Vectors.copy(driver.y, into);
    } else {
      interpolant().evaluate((time - from) / (fullEnd - from), into);
    }
  }

  /** Returns a copy of the dense output, which stays valid. */
  public Piece piece() {
    checkOpen();
    return new Piece(from, fullEnd, driver.y, driver.increment, interpolant());
  }

  Interpolant interpolant() {
    if (!shaped) {
      interpolant.begin(driver.y, h == 0 ? fullEnd - from : h, driver.increment);
      if (h != 0) {
        shaper.shape(driver.stepper, stepperTime, driver.y, h, driver.increment, interpolant);
      }
      shaped = true;
    }
    return interpolant;
  }

  /** Writes the solution's derivative at a point of the step. */
  void slope(double time, double[] y, double[] into) {
    if (hasMass) {
      interpolant().derivative((time - from) / (fullEnd - from), into);
    } else {
      context.rhs(time, y, into);
    }
  }

  double fullEnd() {
    return fullEnd;
  }

  double direction() {
    return driver.direction;
  }

  long jumps() {
    return context.jumps();
  }

  @Override
  public double startTime() {
    return from;
  }

  @Override
  public double time() {
    return to;
  }

  @Override
  public double size() {
    return Math.abs(to - from);
  }

  @Override
  public int order() {
    checkOpen();
    int order = driver.stepper.order();
    return order > 0 ? order : method.order();
  }

  @Override
  public double value(int variable) {
    checkOpen();
    return endState[Require.within("variable", variable, 0, endState.length - 1)];
  }

  @Override
  public S state() {
    checkOpen();
    return system.unpack(endState);
  }

  @Override
  public S at(double time) {
    double[] y = new double[endState.length];
    at(time, y);
    return system.unpack(y);
  }

  @Override
  public void at(double time, double[] into) {
    check(time, into);
    evaluate(time, into);
  }

  @Override
  public void derivativeAt(double time, double[] into) {
    check(time, into);
    interpolant().derivative((time - from) / (fullEnd - from), into);
  }

  @Override
  public void stop() {
    checkOpen();
    stopRequested = true;
  }

  private void check(double time, double[] into) {
    checkOpen();
    Require.within("time", time, Math.min(from, to), Math.max(from, to));
    Require.length("into", into, endState.length);
  }

  private void checkOpen() {
    if (!open) {
      throw new IllegalStateException("a step can be read only while its listener is being called");
    }
  }
}
