package dev.odeon.internal.driver;

import dev.odeon.Checkpoint;
import dev.odeon.method.Memory;

/** A saved run. */
final class Snapshot extends Words implements Checkpoint {
  final Run<?> owner;
  int inputCount;
  private double time;

  Snapshot(Run<?> owner) {
    this.owner = owner;
  }

  Memory forSaving(double t) {
    time = t;
    return forSaving();
  }

  @Override
  public double time() {
    return time;
  }
}
