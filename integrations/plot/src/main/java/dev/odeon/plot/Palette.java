package dev.odeon.plot;

import java.awt.Color;

/** The colours of curves and of heat maps. */
final class Palette {
  // Okabe and Ito's set for colour-blind readers, without its yellow, and three more.
  private static final int[] CURVES = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222, 0x7B3294, 0x8C510A,
    0x999999
  };
  // Stops of van der Walt and Smith's viridis, and of Brewer's red-blue scheme.
  private static final int[] RISING = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };
  private static final int[] SIGNED = {
    0x053061, 0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D,
    0xB2182B, 0x67001F
  };
  private static final int MISSING = 0x808080;

  static final int CURVE_COLOURS = CURVES.length;

  private Palette() {}

  static Color ofCurve(int index) {
    return new Color(CURVES[index % CURVES.length]);
  }

  /** Returns the RGB of a fraction from 0 to 1. A signed map is white in the middle. */
  static int ofFraction(double fraction, boolean signed) {
    if (Double.isNaN(fraction)) {
      return MISSING;
    }
    int[] stops = signed ? SIGNED : RISING;
    double position = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    int below = Math.min((int) position, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[below] >> shift) & 0xFF;
      int to = (stops[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return rgb;
  }
}
