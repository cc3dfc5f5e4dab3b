package dev.odeon.delay;

import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import java.util.Arrays;

/** A reusable copy of one step's dense output, in the form of {@link Interpolant}. */
final class Segment {
  double start;

  /** Where the step ended, which is short of its span if an event cut it. */
  double end;

  private double span;
  private int stride;

  /** For each variable its start, its increment and its terms. */
  private double[] data;

  Segment(int room) {
    data = new double[room];
  }

  /** Returns the room that an interpolant takes. */
  static int room(Interpolant interpolant, int dimension) {
    return dimension * (interpolant.termCount() + 2);
  }

  void reserve(int room) {
    if (room > data.length) {
      data = Arrays.copyOf(data, room);
    }
  }

  void set(double from, double to, double length, Interpolant interpolant, double[] scratch) {
    int count = interpolant.termCount();
    double[][] terms = interpolant.terms(count);
    start = from;
    end = to;
    span = length;
    stride = count + 2;
    reserve(room(interpolant, scratch.length));
    interpolant.evaluate(0, scratch);
    for (int i = 0; i < scratch.length; i++) {
      data[i * stride] = scratch[i];
      for (int m = 0; m < count; m++) {
        data[i * stride + 2 + m] = terms[m][i];
      }
    }
    interpolant.evaluate(1, scratch);
    for (int i = 0; i < scratch.length; i++) {
      data[i * stride + 1] = scratch[i] - data[i * stride];
    }
  }

  /** Writes the state at a time, or at the nearer end if that lies outside. */
  void evaluate(double time, double[] into) {
    double theta = (Math.max(start, Math.min(end, time)) - start) / span;
    double s = 2 * theta - 1;
    for (int i = 0, base = 0; i < into.length; i++, base += stride) {
      double sum = 0;
      for (int at = base + stride - 1; at >= base + 2; at--) {
        sum = sum * s + data[at];
      }
      into[i] = data[base] + theta * (data[base + 1] + (1 - theta) * sum);
    }
  }

  /**
   * Writes a variable's Taylor series about the end, in powers of {@code (time - end) / h}, without
   * its constant. The array must have room for every degree; zeros follow the last.
   */
  void expand(int variable, double h, double[] series) {
    int base = variable * stride;
    // In s = 2 theta - 1, theta is (1 + s) / 2 and theta (1 - theta) is (1 - s^2) / 4.
    Arrays.fill(series, 0);
    series[1] = data[base + 1] / 2;
    for (int m = 0; m < stride - 2; m++) {
      series[m] += data[base + 2 + m] / 4;
      series[m + 2] -= data[base + 2 + m] / 4;
    }
    double centre = 2 * (end - start) / span - 1;
    double scale = 1;
    for (int p = 0; p < stride; p++) {
      for (int m = stride - 2; m >= p; m--) {
        series[m] += centre * series[m + 1];
      }
      series[p] *= scale;
      scale *= 2 * h / span;
    }
    series[0] = 0;
  }

  void keep(Memory memory, int dimension) {
    start = memory.keep(start);
    end = memory.keep(end);
    span = memory.keep(span);
    stride = memory.keep(stride);
    for (int at = 0; at < stride * dimension; at++) {
      data[at] = memory.keep(data[at]);
    }
  }
}
