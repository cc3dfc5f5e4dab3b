package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import java.util.List;

/** A method with the properties of the one that it wraps, but for those that it overrides. */
abstract class WrappingMethod implements Method, Fusable {
  final Method base;
  private final String label;

  WrappingMethod(String label, Method base) {
    this.label = label;
    this.base = Require.present("method", base);
  }

  @Override
  public String name() {
    return label + "(" + base.name() + ")";
  }

  @Override
  public int order() {
    return base.order();
  }

  @Override
  public boolean isAdaptive() {
    return base.isAdaptive();
  }

  @Override
  public boolean isStiff() {
    return base.isStiff();
  }

  @Override
  public boolean isMultistep() {
    return base.isMultistep();
  }

  @Override
  public boolean supportsMassMatrix() {
    return base.supportsMassMatrix();
  }

  @Override
  public boolean staysWithinStep() {
    return base.staysWithinStep();
  }

  @Override
  public double stabilityBoundary() {
    return base.stabilityBoundary();
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return base instanceof Fusable fusable ? fusable.kernelTables(shape) : List.of();
  }

  @Override
  public String toString() {
    return name();
  }
}
