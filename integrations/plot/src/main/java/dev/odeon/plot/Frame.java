package dev.odeon.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The axes, ticks, grid, title and legend around some data, which XChart lays out and paints. */
final class Frame {
  static final int MARK_SIZE = 8;
  static final Color INK = new Color(0x333333);

  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private static final Color GRID = new Color(0xE0E0E0);
  private static final Color MINOR_GRID = new Color(0xF2F2F2);

  private final XYChart chart = new XYChart(1, 1);
  private final Scale x;
  private final Scale y;

  Frame(String title, String xLabel, Scale x, String yLabel, Scale y) {
    this.x = x;
    this.y = y;
    chart.setTitle(title);
    chart.setXAxisTitle(xLabel);
    chart.setYAxisTitle(yLabel);
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE).setChartFontColor(INK).setChartPadding(14);
    style.setChartTitleFont(TEXT.deriveFont(Font.BOLD, 15)).setChartTitlePadding(8);
    // A hair of margin, as XChart leaves out a tick that lies on the border.
    style.setPlotContentSize(0.9999).setPlotBorderColor(INK).setMarkerSize(MARK_SIZE);
    style.setLegendVisible(false).setLegendFont(TEXT).setLegendBorderColor(Color.WHITE);
    style.setAxisTitleFont(TEXT.deriveFont(14f)).setAxisTickLabelsFont(TEXT.deriveFont(12f));
    style.setAxisTickLabelsColor(INK).setAxisTickMarksColor(INK).setAxisTicksLineVisible(false);
    style.setPlotMargin(0).setPlotTicksMarksVisible(false);
    style.setPlotGridLinesColor(GRID).setPlotGridLinesStroke(new BasicStroke(1));
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    style.setxAxisTickLabelsFormattingFunction(x::label);
    style.setyAxisTickLabelsFormattingFunction(y::label);
    // An unseen series sets the ranges. Were its points equally spaced, they would be the ticks.
    XYSeries corners = chart.addSeries("corners", span(x), span(y));
    corners.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setShowInLegend(false);
  }

  /** Lines the left edge up with that of other frames. */
  Frame aligned() {
    chart.getStyler().setYAxisLeftWidthHint(76);
    return this;
  }

  void addToLegend(String name, Color colour, BasicStroke line, Marker mark) {
    String key = name.isEmpty() ? " " : name;
    while (chart.getSeriesMap().containsKey(key)) {
      key += " ";
    }
    XYSeries entry = chart.addSeries(key, new double[] {x.standIn(0)}, new double[] {Double.NaN});
    entry.setMarker(mark).setMarkerColor(colour).setLineColor(colour).setLineStyle(line);
    chart.getStyler().setLegendVisible(true);
  }

  /** Paints the frame at the origin, and returns the area that is left for the data. */
  Rectangle2D paint(Graphics2D graphics, int width, int height) {
    // XChart takes the spacing of ticks in points, so a first pass finds the lengths of the axes.
    BufferedImage nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    Rectangle2D draft = layOut(nowhere.createGraphics(), width, height);
    chart
        .getStyler()
        .setXAxisTickMarkSpacingHint((int) Math.max(10, 0.95 * draft.getWidth() / x.intervals()))
        .setYAxisTickMarkSpacingHint((int) Math.max(16, 0.95 * draft.getHeight() / y.intervals()));
    Rectangle2D area = layOut((Graphics2D) graphics.create(), width, height);
    graphics.setColor(MINOR_GRID);
    x.minorTicks()
        .map(fraction -> area.getMinX() + fraction * area.getWidth())
        .forEach(
            at -> graphics.draw(new Line2D.Double(at, area.getY() + 1, at, area.getMaxY() - 1)));
    y.minorTicks()
        .map(fraction -> area.getMaxY() - fraction * area.getHeight())
        .forEach(
            at -> graphics.draw(new Line2D.Double(area.getX() + 1, at, area.getMaxX() - 1, at)));
    return area;
  }

  private Rectangle2D layOut(Graphics2D own, int width, int height) {
    chart.paint(own, width, height);
    own.dispose();
    double left = chart.getScreenXFromChart(x.standIn(0));
    double top = chart.getScreenYFromChart(y.standIn(1));
    return new Rectangle2D.Double(
        left,
        top,
        chart.getScreenXFromChart(x.standIn(1)) - left,
        chart.getScreenYFromChart(y.standIn(0)) - top);
  }

  private static double[] span(Scale scale) {
    return new double[] {scale.standIn(0), scale.standIn(1), scale.standIn(0.5)};
  }
}
