package dev.odeon.plot;

import dev.odeon.internal.support.Require;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Paints a heat map, with one value for each point, and its colour bar. */
final class RasterPainter {
  private static final int BAR_ROOM = 110;
  private static final int BAR_WIDTH = 16;
  private static final double NOTABLE = 0.05; // of the largest magnitude

  private RasterPainter() {}

  static void paint(Panel panel, Raster raster, Graphics2D graphics, int width, int height) {
    Points corners = raster.corners();
    Scale x = scale(panel.x(), corners.x);
    Scale y = scale(panel.y(), corners.y);
    Rectangle area =
        new Frame(panel.title(), panel.x().label(), x, panel.y().label(), y)
            .paint(graphics, width - BAR_ROOM, height)
            .getBounds();
    double[] xs = centres(x, area.width, corners.x);
    double[] ys = centres(y, area.height, corners.y);
    double[] values = raster.source().sample(xs, ys);
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double largest = Math.max(-range.getMin(), range.getMax());
    boolean signed = Math.min(-range.getMin(), range.getMax()) > NOTABLE * Math.abs(largest);
    Scale colours =
        Scale.of(
            Panel.Axis.linear(""),
            signed ? DoubleStream.of(-largest, largest) : Arrays.stream(values),
            false);
    int left = area.x + (int) (x.fraction(xs[0]) * area.width);
    int top = area.y + (int) ((1 - y.fraction(ys[ys.length - 1])) * area.height);
    double[] fractions = Arrays.stream(values).map(colours::fraction).toArray();
    fill(graphics, new Rectangle(left, top, xs.length, ys.length), fractions, ys.length, signed);
    Rectangle bar = new Rectangle(area.x + area.width + BAR_WIDTH, area.y, BAR_WIDTH, area.height);
    fill(graphics, bar, IntStream.range(0, 256).mapToDouble(i -> i / 255.0).toArray(), 256, signed);
    label(graphics, bar, colours, raster.name());
  }

  private static Scale scale(Panel.Axis axis, double[] ends) {
    Require.that(
        !axis.log() || !Double.isNaN(axis.from()) || ends[0] > 0,
        "a logarithmic " + axis.label() + " axis needs a positive range; set one");
    return Scale.of(axis, Arrays.stream(ends), false);
  }

  /** Returns the middles of the points along an axis, as far as the raster reaches. */
  private static double[] centres(Scale scale, int count, double[] ends) {
    double[] centres =
        IntStream.range(0, count)
            .mapToDouble(i -> scale.valueAt((i + 0.5) / count))
            .filter(value -> value >= ends[0] && value <= ends[1])
            .toArray();
    Require.that(
        centres.length >= 2,
        "the axis shows too little of the data, which reach from " + ends[0] + " to " + ends[1]);
    return centres;
  }

  private static void fill(
      Graphics2D graphics, Rectangle box, double[] fractions, int rows, boolean signed) {
    var image = new BufferedImage(fractions.length / rows, rows, BufferedImage.TYPE_INT_RGB);
    for (int k = 0; k < fractions.length; k++) {
      image.setRGB(k / rows, rows - 1 - k % rows, Palette.ofFraction(fractions[k], signed));
    }
    graphics.drawImage(image, box.x, box.y, box.width, box.height, null);
    graphics.setColor(Frame.INK);
    graphics.draw(box);
  }

  private static void label(Graphics2D graphics, Rectangle2D bar, Scale colours, String name) {
    double right = bar.getMaxX();
    double widest = 0;
    double lowest = colours.standIn(0);
    for (int tick = (int) Math.ceil(lowest - 1e-9); tick <= colours.standIn(1) + 1e-9; tick++) {
      double y = bar.getMaxY() - (tick - lowest) / colours.intervals() * bar.getHeight();
      graphics.draw(new Line2D.Double(right, y, right + 3, y));
      TextLayout text = text(graphics, colours.label(tick), 12);
      graphics.fill(text.getOutline(AffineTransform.getTranslateInstance(right + 6, y + 4)));
      widest = Math.max(widest, text.getAdvance());
    }
    TextLayout title = text(graphics, name.isEmpty() ? " " : name, 14);
    AffineTransform upright =
        AffineTransform.getTranslateInstance(
            right + widest + 24, bar.getCenterY() + title.getAdvance() / 2);
    upright.quadrantRotate(-1);
    graphics.fill(title.getOutline(upright));
  }

  private static TextLayout text(Graphics2D graphics, String text, float size) {
    return new TextLayout(text, Frame.TEXT.deriveFont(size), graphics.getFontRenderContext());
  }
}
