package dev.odeon.internal.support;

import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The derivative by a parameter of any function of a system. It belongs to one thread. */
public final class VariantDifference implements VectorField, AdaptiveDifference.Curve {
  /** The function with the parameter moved; without a variant where the model refuses that. */
  private record Neighbour(double offset, Tangents.@Nullable Variant variant, VectorField field) {}

  private final DoubleSupplier value;
  private final DoubleFunction<Tangents.Variant> variants;
  private final Function<OdeSystem<?>, VectorField> function;
  private final AdaptiveDifference difference;
  private final List<Neighbour> neighbours = new ArrayList<>();
  private double centre = Double.NaN;
  private double time;
  private double[] state = {};

  /** Makes the derivative of a function that writes {@code length} values. */
  public VariantDifference(
      int length,
      DoubleSupplier value,
      DoubleFunction<Tangents.Variant> variants,
      Function<OdeSystem<?>, VectorField> function) {
    this.value = value;
    this.variants = variants;
    this.function = function;
    difference = new AdaptiveDifference(length);
  }

  @Override
  public void evaluate(double t, double[] y, double[] out) {
    if (centre != value.getAsDouble()) {
      centre = value.getAsDouble();
      neighbours.clear();
    }
    time = t;
    state = y;
    double size = centre == 0 ? 1 : Math.abs(centre);
    difference.differentiate(this, AdaptiveDifference.RELATIVE_STEP * size, out);
  }

  @Override
  public void evaluate(double offset, double[] out) {
    Neighbour neighbour = neighbour(offset);
    Tangents.Variant variant = neighbour.variant;
    if (variant == null) {
      neighbour.field.evaluate(time, state, out);
      return;
    }
    variant.enter();
    try {
      neighbour.field.evaluate(time, state, out);
    } finally {
      variant.leave();
    }
  }

  private Neighbour neighbour(double offset) {
    for (int i = 0; i < neighbours.size(); i++) {
      if (neighbours.get(i).offset == offset) {
        return neighbours.get(i);
      }
    }
    Neighbour made = make(offset);
    neighbours.add(made);
    return made;
  }

  private Neighbour make(double offset) {
    try {
      Tangents.Variant variant = variants.apply(centre + offset);
      OdeSystem<?> system = variant.enter();
      try {
        return new Neighbour(offset, variant, function.apply(system));
      } finally {
        variant.leave();
      }
    } catch (RuntimeException refused) {
      return new Neighbour(offset, null, (t, y, out) -> Arrays.fill(out, Double.NaN));
    }
  }
}
