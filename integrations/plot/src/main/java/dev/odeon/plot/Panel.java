package dev.odeon.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what they hold: curves, or a raster. */
record Panel(String title, Axis x, Axis y, List<Curve> curves, @Nullable Raster raster) {
  /** The options of an axis. Its ends are NaN where the data decide them. */
  record Axis(String label, boolean log, double from, double to) {
    static Axis linear(String label) {
      return new Axis(label, false, Double.NaN, Double.NaN);
    }

    static Axis log(String label) {
      return linear(label).withLog(true);
    }

    Axis withLabel(String text) {
      return new Axis(text, log, from, to);
    }

    Axis withLog(boolean logarithmic) {
      return new Axis(label, logarithmic, from, to);
    }

    Axis withRange(double lowest, double highest) {
      return new Axis(label, log, lowest, highest);
    }
  }

  static Panel of(Axis x, Axis y, List<Curve> curves) {
    return new Panel("", x, y, curves, null);
  }

  Panel withTitle(String text) {
    return new Panel(text, x, y, curves, raster);
  }

  Panel withAxes(Axis newX, Axis newY) {
    return new Panel(title, newX, newY, curves, raster);
  }

  Panel withCurves(List<Curve> newCurves) {
    return new Panel(title, x, y, newCurves, raster);
  }
}
