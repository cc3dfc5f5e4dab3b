package dev.odeon.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Paints a panel of curves. Each is one path, which keeps an SVG file small. */
final class CurvePainter {
  private static final int LONGEST_LEGEND = 20;
  private static final int CROWDED = 3000; // points, above which lines are thinner
  private static final double FAR = 1000; // axis lengths; Java2D mishandles much larger coordinates
  private static final List<Marker> MARKS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN,
          SeriesMarkers.CROSS,
          SeriesMarkers.PLUS);

  private CurvePainter() {}

  static void paint(Panel panel, Graphics2D graphics, int width, int height) {
    List<Curve> curves = panel.curves();
    List<Points> data = curves.stream().map(c -> c.source().points(panel.x().log())).toList();
    boolean graphs = curves.stream().allMatch(curve -> curve.style() == Curve.Style.GRAPH);
    Scale x = Scale.of(panel.x(), data.stream().flatMapToDouble(p -> Arrays.stream(p.x)), !graphs);
    Scale y = Scale.of(panel.y(), data.stream().flatMapToDouble(p -> heightsWithin(p, x)), true);
    Frame frame = new Frame(panel.title(), panel.x().label(), x, panel.y().label(), y).aligned();
    // A name that the axis gives already needs no legend.
    boolean named = curves.stream().anyMatch(curve -> !curve.name().isEmpty());
    named &= curves.size() > 1 || !panel.y().label().endsWith(curves.get(0).name());
    for (int i = 0; named && curves.size() <= LONGEST_LEGEND && i < curves.size(); i++) {
      Curve.Style style = curves.get(i).style();
      BasicStroke line = style == Curve.Style.DOTS ? SeriesLines.NONE : stroke(2, i);
      boolean marked = style == Curve.Style.DOTS || style == Curve.Style.MARKS;
      frame.addToLegend(
          curves.get(i).name(), Palette.ofCurve(i), line, marked ? mark(i) : SeriesMarkers.NONE);
    }
    Rectangle2D area = frame.paint(graphics, width, height);
    graphics.clip(area);
    for (int i = 0; i < curves.size(); i++) {
      Points pixels =
          data.get(i)
              .map(
                  value -> area.getMinX() + area.getWidth() * near(x.fraction(value)),
                  value -> area.getMaxY() - area.getHeight() * near(y.fraction(value)));
      Curve.Style style = curves.get(i).style();
      draw(graphics, Thinning.thin(pixels, style, area), style, i);
    }
  }

  private static DoubleStream heightsWithin(Points points, Scale x) {
    return IntStream.range(0, points.size())
        .filter(i -> Math.abs(x.fraction(points.x[i]) - 0.5) <= 0.5 + 1e-9)
        .mapToDouble(i -> points.y[i]);
  }

  private static double near(double fraction) {
    return Math.max(-FAR, Math.min(FAR, fraction));
  }

  private static void draw(Graphics2D graphics, Points points, Curve.Style style, int index) {
    boolean dots = style == Curve.Style.DOTS;
    Path2D path = new Path2D.Float();
    for (int i = 0; i < points.size(); i++) {
      if (!points.isGap(i)) {
        // A point on its own is a line of no length, which the round cap shows.
        if (dots || i == 0 || points.isGap(i - 1)) {
          path.moveTo(rounded(points.x[i]), rounded(points.y[i]));
        }
        path.lineTo(rounded(points.x[i]), rounded(points.y[i]));
      }
    }
    boolean crowded = points.size() > CROWDED;
    graphics.setColor(Palette.ofCurve(index));
    graphics.setStroke(dots ? stroke(crowded ? 1.6f : 3, 0) : stroke(crowded ? 0.7f : 1.6f, index));
    graphics.draw(path);
    for (int i = 0; style == Curve.Style.MARKS && i < points.size(); i++) {
      if (!points.isGap(i)) {
        mark(index).paint(graphics, points.x[i], points.y[i], Frame.MARK_SIZE);
      }
    }
  }

  /** Sixteenths of a pixel are exact in binary, and so short in a file. */
  private static double rounded(double coordinate) {
    return Math.rint(16 * coordinate) / 16;
  }

  /** Once the colours run out, lines are dashed. */
  private static BasicStroke stroke(float width, int index) {
    float[] dashes = index / Palette.CURVE_COLOURS % 2 == 0 ? null : new float[] {5, 4};
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static Marker mark(int index) {
    return MARKS.get(index % MARKS.size());
  }
}
