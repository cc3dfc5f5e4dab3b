package dev.odeon.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.odeon.internal.support.Require;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * A picture from {@link Plots}, with its options. It is immutable, and needs no display. An option
 * applies to all of its panels.
 */
public final class Plot {
  private static final int PIXELS_PER_POINT = 2; // in a PNG file, to be sharp on dense screens
  private static final int WIDTH_BESIDE = 640;
  private static final int SMALLEST_PANEL = 240;
  private static final int LARGEST_SIDE = 4000;

  private final List<List<Panel>> columns;
  private final int width;
  private final int height;

  private Plot(List<List<Panel>> columns, int width, int height) {
    this.columns = columns;
    this.width = width;
    this.height = height;
  }

  /** Returns the panels one above the other. */
  static Plot of(Panel... panels) {
    return new Plot(List.of(List.of(panels)), 800, 500);
  }

  /** Sets the title; on a picture made by {@link #beside}, that of the first part. */
  public Plot title(String title) {
    Require.present("title", title);
    List<Panel> first = new ArrayList<>(columns.get(0));
    first.set(0, first.get(0).withTitle(title));
    return new Plot(
        Stream.concat(Stream.of(first), columns.stream().skip(1)).toList(), width, height);
  }

  /** Replaces the label of the horizontal axis. */
  public Plot xLabel(String label) {
    Require.present("label", label);
    return withX(axis -> axis.withLabel(label));
  }

  /** Replaces the label of the vertical axis. */
  public Plot yLabel(String label) {
    Require.present("label", label);
    return withY(axis -> axis.withLabel(label));
  }

  /** Makes the horizontal axis logarithmic. Values that aren't positive are left out. */
  public Plot logX() {
    return withX(axis -> axis.withLog(true));
  }

  /** Makes the vertical axis logarithmic. Values that aren't positive are left out. */
  public Plot logY() {
    return withY(axis -> axis.withLog(true));
  }

  /** Makes the vertical axis linear, where it is logarithmic by default. */
  public Plot linearY() {
    return withY(axis -> axis.withLog(false));
  }

  /** Sets the ends of the horizontal axis. */
  public Plot xRange(double from, double to) {
    requireRange(from, to);
    return withX(axis -> axis.withRange(from, to));
  }

  /** Sets the ends of the vertical axis. */
  public Plot yRange(double from, double to) {
    requireRange(from, to);
    return withY(axis -> axis.withRange(from, to));
  }

  /** Names the curves, in order. */
  public Plot legend(String... names) {
    List<String> given = List.of(Require.present("names", names));
    return withPanels(
        panel -> {
          List<Curve> old = panel.curves();
          Require.that(
              old.size() == given.size(),
              "there are " + old.size() + " curves, but " + given.size() + " names");
          return panel.withCurves(
              IntStream.range(0, old.size())
                  .mapToObj(i -> new Curve(given.get(i), old.get(i).style(), old.get(i).source()))
                  .toList());
        });
  }

  /** Adds the curves of another plot to these axes. Both must be single panels of curves. */
  public Plot overlay(Plot other) {
    List<Curve> added = Require.present("other", other).onlyCurves();
    List<Curve> all = Stream.concat(onlyCurves().stream(), added.stream()).toList();
    return withPanels(panel -> panel.withCurves(all));
  }

  /** Puts another plot to the right of this one, with axes of its own. */
  public Plot beside(Plot other) {
    List<List<Panel>> all =
        Stream.concat(columns.stream(), Require.present("other", other).columns.stream()).toList();
    return new Plot(all, WIDTH_BESIDE * all.size(), Math.max(height, other.height));
  }

  /** Sets the size in points, 800 by 500 by default. A PNG file has two pixels to a point. */
  public Plot size(int width, int height) {
    int rows = columns.stream().mapToInt(List::size).max().orElseThrow();
    return new Plot(
        columns,
        Require.within("width", width, SMALLEST_PANEL * columns.size(), LARGEST_SIDE),
        Require.within("height", height, SMALLEST_PANEL / 2 * rows, LARGEST_SIDE));
  }

  /**
   * Writes the picture, and makes missing directories. A failure to draw leaves the file as it was.
   *
   * @param file ends in {@code .png} or {@code .svg}
   * @return the file
   * @throws UncheckedIOException if it can't be written
   */
  public Path save(Path file) {
    String name = Require.present("file", file).toString().toLowerCase(Locale.ROOT);
    Require.that(
        name.endsWith(".png") || name.endsWith(".svg"),
        "file must end in .png or .svg, but is " + file);
    try {
      byte[] bytes = name.endsWith(".png") ? png() : svg();
      Path directory = file.toAbsolutePath().getParent();
      if (directory != null && !Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException("can't write " + file, e);
    }
  }

  List<Panel> panels() {
    return columns.stream().flatMap(List::stream).toList();
  }

  private byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    paint(graphics);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private byte[] svg() throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(width, height))
        .writeTo(bytes);
    return bytes.toByteArray();
  }

  private void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    int panelWidth = width / columns.size();
    for (int column = 0; column < columns.size(); column++) {
      List<Panel> panels = columns.get(column);
      int panelHeight = height / panels.size();
      for (int row = 0; row < panels.size(); row++) {
        Panel panel = panels.get(row);
        Graphics2D own = (Graphics2D) graphics.create();
        own.translate(column * panelWidth, row * panelHeight);
        Raster raster = panel.raster();
        if (raster == null) {
          CurvePainter.paint(panel, own, panelWidth, panelHeight);
        } else {
          RasterPainter.paint(panel, raster, own, panelWidth, panelHeight);
        }
        own.dispose();
      }
    }
  }

  private List<Curve> onlyCurves() {
    List<Panel> panels = panels();
    Require.that(
        panels.size() == 1 && panels.get(0).raster() == null,
        "only single panels of curves can be overlaid; use beside");
    return panels.get(0).curves();
  }

  private Plot withX(UnaryOperator<Panel.Axis> change) {
    return withPanels(panel -> panel.withAxes(change.apply(panel.x()), panel.y()));
  }

  private Plot withY(UnaryOperator<Panel.Axis> change) {
    return withPanels(panel -> panel.withAxes(panel.x(), change.apply(panel.y())));
  }

  private Plot withPanels(UnaryOperator<Panel> change) {
    return new Plot(
        columns.stream().map(panels -> panels.stream().map(change).toList()).toList(),
        width,
        height);
  }

  private static void requireRange(double from, double to) {
    Require.that(
        Require.finite("from", from) < Require.finite("to", to),
        "from must be below to, but they are " + from + " and " + to);
  }
}
