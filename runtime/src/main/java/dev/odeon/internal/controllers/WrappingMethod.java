package dev.odeon.internal.controllers;

import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import java.util.List;

/** A controller. It has the properties of the method that it wraps, but for the geometric ones. */
abstract class WrappingMethod extends ForwardingMethod implements Fusable {
  private final String label;

  WrappingMethod(String label, Method base) {
    super(Require.present("method", base));
    this.label = label;
  }

  @Override
  public String name() {
    return label + "(" + base.name() + ")";
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public boolean isSymplectic() {
    return false;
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
