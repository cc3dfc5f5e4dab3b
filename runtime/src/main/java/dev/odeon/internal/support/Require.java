package dev.odeon.internal.support;

import org.jspecify.annotations.Nullable;

/** Argument checks. Each failure names the argument, and only a failure allocates. */
public final class Require {
  private Require() {}

  /** For checks outside of stepping, where building the message beforehand does no harm. */
  public static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  public static <T> T present(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " must not be null");
    }
    return value;
  }

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
    return value;
  }

  public static double positive(String name, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be positive and finite, but is " + value);
    }
    return value;
  }

  public static double within(String name, double value, double lowest, double highest) {
    if (!(value >= lowest && value <= highest)) {
      throw new IllegalArgumentException(
          name + " must be from " + lowest + " to " + highest + ", but is " + value);
    }
    return value;
  }

  public static int within(String name, int value, int lowest, int highest) {
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          name + " must be from " + lowest + " to " + highest + ", but is " + value);
    }
    return value;
  }

  public static void atLeast(String name, long value, long lowest) {
    if (value < lowest) {
      throw new IllegalArgumentException(
          name + " must be at least " + lowest + ", but is " + value);
    }
  }

  public static void length(String name, double @Nullable [] array, long expected) {
    length(name, present(name, array).length, expected);
  }

  public static void length(String name, int length, long expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          name + " must have length " + expected + ", but has length " + length);
    }
  }
}
