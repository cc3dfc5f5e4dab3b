package dev.odeon.internal.driver;

import dev.odeon.internal.support.Course;
import dev.odeon.internal.support.Gliding;
import dev.odeon.internal.support.Marching;
import dev.odeon.internal.support.StepRules;
import dev.odeon.method.Stepper;
import org.jspecify.annotations.Nullable;

/**
 * Takes the driver's steps that nothing looks at and that end well short of the goal, in short
 * loops that give the same bits as its careful one.
 */
final class QuietSteps {
  /** The most steps that a kernel takes between two looks for an interrupt. */
  private static final int MOST_IN_KERNEL = 1024;

  private final Driver driver;
  private final Stepper stepper;
  private final @Nullable Gliding gliding;
  private final Tally tally;
  private final double maxStep;
  private final Course course;

  QuietSteps(Driver driver, Stepper stepper, Tally tally, double maxStep) {
    this.driver = driver;
    this.stepper = stepper;
    this.tally = tally;
    this.maxStep = maxStep;
    gliding = stepper instanceof Gliding glider ? glider : null;
    course = new Course(maxStep);
  }

  /** Makes up to {@code room} adaptive attempts. */
  void glide(double reach, long room) {
    double direction = driver.direction;
    double[] y = driver.y;
    double[] increment = driver.increment;
    double time = driver.t;
    double size = driver.h;
    // Only the two additions that round the size lie between one step's error and the next step.
    for (long left = room; left > 0 && !Thread.currentThread().isInterrupted(); left--) {
      double length = direction * size;
      if (length > maxStep) {
        length = maxStep;
        size = direction * maxStep;
      }
      if (!StepRules.needsNoCare(time, length, reach)) {
        break;
      }
      double end = time + size;
      size = end - time;
      double error = stepper.attempt(time, y, size, increment);
      if (error <= 1 && Summation.isFinite(y, increment)) {
        driver.commit(end);
        time = end;
        size = stepper.accept(size);
        driver.h = size;
        if (gliding != null && left > 2 && gliding.quietSteps() > 1) {
          // The last attempt stays with this loop, since its increment may be looked at.
          left -= glideInKernel(gliding, reach, (int) Math.min(left - 2, MOST_IN_KERNEL));
          time = driver.t;
          size = driver.h;
        }
      } else {
        driver.reject(size, error);
        size = driver.h;
      }
    }
  }

  /** Lets a kernel run on by itself, and returns the number of its attempts. */
  private int glideInKernel(Gliding glider, double reach, int attempts) {
    course.open(driver.t, driver.h, reach, Math.min(attempts, glider.quietSteps()));
    glider.glide(course, driver.y, driver.compensation);
    double t = course.time();
    driver.t = t;
    driver.h = course.proposal();
    tally.steps += course.steps();
    if (!course.isRefused()) {
      return course.steps();
    }
    driver.reject((t + course.limitedProposal()) - t, Math.sqrt(course.refusedSquaredError()));
    return course.steps() + 1;
  }

  /** Takes up to {@code room} fixed steps. */
  void march(double reach, long room) {
    double h = driver.h;
    double whole = Math.floor((reach - driver.t) / h) - 1;
    int count = (int) Math.min((int) Math.min(room, MOST_IN_KERNEL), whole);
    if (count < 2 || Math.abs(h) < StepRules.shortest(Math.abs(driver.t) + count * Math.abs(h))) {
      return;
    }
    if (marchInKernel(count, h)) {
      driver.stepsFromAnchor += count;
      tally.steps += count;
      driver.t = driver.anchor + driver.stepsFromAnchor * h;
      return;
    }
    for (int i = 0; i < count && !Thread.currentThread().isInterrupted(); i++) {
      driver.attemptFixed(driver.t, h);
      driver.commit(driver.anchor + ++driver.stepsFromAnchor * h);
      stepper.accept(h);
    }
  }

  private boolean marchInKernel(int count, double h) {
    try {
      return stepper instanceof Marching marching
          && marching.march(
              driver.anchor, driver.stepsFromAnchor, count, h, driver.y, driver.compensation);
    } catch (RuntimeException thrownAgainLater) {
      // A traced model is pure, so single steps meet the same exception, and keep all before it.
      return false;
    }
  }
}
