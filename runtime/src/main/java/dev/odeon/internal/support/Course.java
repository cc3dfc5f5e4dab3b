package dev.odeon.internal.support;

import dev.odeon.spi.Kernel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stretch of adaptive steps that a kernel takes by itself: its bounds, and how far it got. */
public final class Course implements Kernel.Pace {
  private final double maxStep;
  private @Nullable StepController controller;
  private double reach;
  private int allowed;
  private int steps;
  private double time;
  private double proposal;
  private double refusedError;

  public Course(double maxStep) {
    this.maxStep = maxStep;
  }

  /** Allows so many attempts as long as they need no care. */
  public void open(double time, double proposal, double reach, int allowed) {
    this.time = time;
    this.proposal = proposal;
    this.reach = reach;
    this.allowed = allowed;
    steps = 0;
    refusedError = 0;
  }

  public int steps() {
    return steps;
  }

  public double time() {
    return time;
  }

  /** Returns the size that the controller proposed last. */
  public double proposal() {
    return proposal;
  }

  /** Returns that size within {@code maxStep}. */
  public double limitedProposal() {
    return limited(proposal);
  }

  /**
   * Returns whether the last attempt's error was too large. One that isn't finite is not judged.
   */
  public boolean isRefused() {
    return refusedError > 1 && refusedError < Double.POSITIVE_INFINITY;
  }

  public double refusedSquaredError() {
    return refusedError;
  }

  /** Runs a kernel along the course, with steps that the given controller sizes. */
  public void run(
      Kernel.GlidingPair kernel,
      StepController sizer,
      double[] y,
      double[] compensation,
      double[] slope,
      double[] tolerances) {
    controller = sizer;
    kernel.glide(this, time, limitedProposal(), y, compensation, slope, tolerances);
  }

  @Override
  public boolean allows(double t, double size) {
    return steps < allowed && StepRules.needsNoCare(t, Math.abs(size), reach);
  }

  @Override
  public boolean accepts(double squaredError) {
    if (squaredError <= LaneRows.LARGEST_ACCEPTED_ERROR) {
      return true;
    }
    refusedError = squaredError;
    return false;
  }

  @Override
  public double next(double end, double h, double squaredError) {
    steps++;
    time = end;
    double size = Objects.requireNonNull(controller).accept(h, squaredError);
    proposal = size;
    return limited(size);
  }

  private double limited(double size) {
    return Math.abs(size) > maxStep ? Math.copySign(maxStep, size) : size;
  }
}
