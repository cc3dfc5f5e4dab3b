package dev.odeon.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Drops the points of a curve that add nothing to its picture. Coordinates are pixels. */
final class Thinning {
  private static final double CELL = 0.5;
  private static final double STRAIGHT = 0.1;

  private final Rectangle2D area;
  private final BitSet inked = new BitSet();

  private Thinning(Rectangle2D area) {
    this.area = area;
  }

  static Points thin(Points points, Curve.Style style, Rectangle2D area) {
    return switch (style) {
      case GRAPH -> straighten(extremesOfColumns(points));
      case PATH -> new Thinning(area).freshSegments(straighten(points));
      case DOTS -> new Thinning(area).freshDots(points);
      case MARKS -> points;
    };
  }

  /** Keeps the first, lowest, highest and last point of each column, and so every peak. */
  private static Points extremesOfColumns(Points points) {
    BitSet kept = new BitSet();
    int first = 0;
    while (first < points.size()) {
      double column = Math.floor(points.x[first] / CELL);
      int lowest = first;
      int highest = first;
      int last = first;
      int next = first + 1;
      for (; next < points.size() && Math.floor(points.x[next] / CELL) == column; next++) {
        if (!points.isGap(next)) {
          last = next;
          lowest = points.y[next] >= points.y[lowest] ? lowest : next;
          highest = points.y[next] <= points.y[highest] ? highest : next;
        }
      }
      IntStream.of(first, lowest, highest, last, next - 1).forEach(kept::set);
      first = next;
    }
    return points.select(kept);
  }

  /** Replaces each run of points by its chord, as far as the chord stays close to all of them. */
  private static Points straighten(Points points) {
    BitSet kept = new BitSet();
    for (int first = 0; first < points.size(); ) {
      kept.set(first);
      int length = 1;
      while (first + 2 * length < points.size() && isStraight(points, first, first + 2 * length)) {
        length *= 2;
      }
      first += length;
    }
    return points.select(kept);
  }

  private static boolean isStraight(Points p, int first, int last) {
    for (int i = first + 1; i < last; i++) {
      double squared =
          Line2D.ptSegDistSq(p.x[first], p.y[first], p.x[last], p.y[last], p.x[i], p.y[i]);
      if (!(squared <= STRAIGHT * STRAIGHT)) {
        return false;
      }
    }
    return true;
  }

  /** Drops the segments that run wholly over earlier ones, as those of a closed orbit do. */
  private Points freshSegments(Points points) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    boolean joined = false;
    for (int i = 1; i < points.size(); i++) {
      boolean fresh = !points.isGap(i - 1) && !points.isGap(i) && inkSegment(points, i);
      if (fresh && !joined) {
        xs.add(Double.NaN).add(points.x[i - 1]);
        ys.add(Double.NaN).add(points.y[i - 1]);
      }
      if (fresh) {
        xs.add(points.x[i]);
        ys.add(points.y[i]);
      }
      joined = fresh;
    }
    return new Points(xs.build().toArray(), ys.build().toArray());
  }

  private boolean inkSegment(Points points, int end) {
    double x = points.x[end - 1];
    double y = points.y[end - 1];
    double dx = points.x[end] - x;
    double dy = points.y[end] - y;
    double length = Math.max(Math.abs(dx), Math.abs(dy));
    if (!area.contains(x, y) || !area.contains(x + dx, y + dy)) {
      return area.intersectsLine(x, y, x + dx, y + dy);
    }
    int pieces = (int) Math.ceil(length / CELL);
    boolean fresh = false;
    for (int k = 1; k <= pieces; k++) {
      fresh |= ink(x + dx * k / pieces, y + dy * k / pieces);
    }
    return fresh;
  }

  private Points freshDots(Points points) {
    BitSet kept = new BitSet();
    for (int i = 0; i < points.size(); i++) {
      kept.set(i, area.contains(points.x[i], points.y[i]) && ink(points.x[i], points.y[i]));
    }
    return points.select(kept);
  }

  /** Marks the cell of a point in the area, and returns whether it was blank. */
  private boolean ink(double x, double y) {
    int rows = (int) (area.getHeight() / CELL) + 1;
    int column = (int) ((x - area.getX()) / CELL);
    int cell = column * rows + (int) ((y - area.getY()) / CELL);
    boolean blank = !inked.get(cell);
    inked.set(cell);
    return blank;
  }
}
