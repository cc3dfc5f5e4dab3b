package dev.odeon.plot;

import dev.odeon.internal.support.Require;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The range of an axis, and its ticks. XChart sees a stand-in, a linear axis whose ticks are the
 * whole numbers, since it rounds ticks to ten decimals and errors are smaller than that.
 */
final class Scale {
  private static final int MOST_INTERVALS = 10;
  private static final int MOST_DECADES_WITH_MINOR_TICKS = 4;
  private static final double MARGIN = 0.03;
  private static final double NARROWEST = 1e-13; // of the magnitude; ticks can't tell less apart
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final boolean log;
  private final double low; // exponents, if logarithmic
  private final double high;
  private final BigDecimal spacing;
  private final double firstTick; // in units of the spacing; the stand-in is 0 there

  private Scale(boolean log, double low, double high) {
    this.log = log;
    this.low = low;
    this.high = high;
    double least = (high - low) / MOST_INTERVALS;
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent) - 1e-9;
    int round = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    spacing = log ? BigDecimal.valueOf(Math.ceil(least)) : BigDecimal.valueOf(round, -exponent);
    firstTick = Math.floor(low / spacing.doubleValue());
  }

  /** Returns the scale that holds those of the values that the axis can show. */
  static Scale of(Panel.Axis axis, DoubleStream values, boolean margins) {
    boolean log = axis.log();
    if (!Double.isNaN(axis.from())) {
      Require.that(!log || axis.from() > 0, "the range of a logarithmic axis must be positive");
      return spanning(log, level(log, axis.from()), level(log, axis.to()), false);
    }
    var range = values.map(v -> level(log, v)).filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? new Scale(log, 0, 1)
        : spanning(log, range.getMin(), range.getMax(), margins);
  }

  private static Scale spanning(boolean log, double low, double high, boolean margins) {
    if (log && Math.floor(high) - Math.ceil(low) < 1) { // Two labels at least.
      double bottom = Math.floor(low);
      return spanning(true, bottom, Math.max(bottom + 1, Math.ceil(high)), margins);
    }
    double magnitude = Math.max(Math.abs(low), Math.abs(high));
    double margin = margins ? MARGIN * (high - low) : 0;
    if (magnitude < Double.MIN_NORMAL / NARROWEST) {
      margin = 1;
    } else if (high - low < NARROWEST * magnitude) {
      margin = magnitude / 10;
    }
    double limit = Double.MAX_VALUE / 100;
    double from = Math.max(-limit, Math.min(limit / 2, low - margin));
    return new Scale(log, from, Math.min(limit, Math.max(-limit / 2, high + margin)));
  }

  /** Returns how far along the axis a value lies, from 0 to 1; NaN if it can't be shown. */
  double fraction(double value) {
    double level = level(log, value);
    return Double.isFinite(level) ? (level - low) / (high - low) : Double.NaN;
  }

  double valueAt(double fraction) {
    double level = low + fraction * (high - low);
    return log ? Math.pow(10, level) : level;
  }

  double standIn(double fraction) {
    return (low + fraction * (high - low)) / spacing.doubleValue() - firstTick;
  }

  /** Returns the length of the axis in spacings of its ticks. */
  double intervals() {
    return standIn(1) - standIn(0);
  }

  /** Returns the fractions of the values 2 to 9 in each decade, if there is room for them. */
  DoubleStream minorTicks() {
    if (!log || high - low > MOST_DECADES_WITH_MINOR_TICKS) {
      return DoubleStream.empty();
    }
    return IntStream.range(0, 8 * (MOST_DECADES_WITH_MINOR_TICKS + 1))
        .mapToDouble(k -> firstTick + Math.floorDiv(k, 8) + Math.log10(2 + k % 8))
        .filter(level -> level > low && level < high)
        .map(level -> (level - low) / (high - low));
  }

  /** Returns the label of a tick of the stand-in. */
  String label(double standIn) {
    BigDecimal value =
        BigDecimal.valueOf((long) firstTick)
            .add(BigDecimal.valueOf(Math.round(1000 * standIn), 3))
            .multiply(spacing)
            .stripTrailingZeros();
    if (log) {
      return "10" + superscript(value.toPlainString());
    }
    double magnitude = Math.max(Math.abs(low), Math.abs(high));
    if (value.signum() == 0 || (magnitude >= 1e-3 && magnitude < 1e6)) {
      return value.toPlainString().replace('-', '−');
    }
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−')
        + "×10"
        + superscript(Integer.toString(exponent));
  }

  private static double level(boolean log, double value) {
    return log ? Math.log10(value) : value;
  }

  private static String superscript(String number) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      text.append(c == '-' ? '⁻' : c == '.' ? '˙' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }
}
