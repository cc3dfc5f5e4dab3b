package dev.odeon.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 500, 500);

  private static Points points(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
    return new Points(
        IntStream.range(0, count).mapToDouble(x).toArray(),
        IntStream.range(0, count).mapToDouble(y).toArray());
  }

  @Test
  void aLongGraphKeepsSpikesOfOneSample() {
    Points noisy =
        points(200_000, i -> i / 400.0, i -> i == 77_777 ? 499 : i == 123_456 ? 1 : 250 + i % 7);
    Points thin = Thinning.thin(noisy, Curve.Style.GRAPH, AREA);
    assertThat(thin.size()).isLessThanOrEqualTo(4000);
    assertThat(thin.y).contains(499, 1);
  }

  @Test
  void aGapStaysOpen() {
    Points broken = points(5000, i -> i / 10.0, i -> i >= 2000 && i < 3000 ? Double.NaN : 100);
    Points thin = Thinning.thin(broken, Curve.Style.GRAPH, AREA);
    for (int i = 1; i < thin.size(); i++) {
      assertThat(thin.isGap(i - 1) || thin.isGap(i) || thin.x[i] < 200 || thin.x[i - 1] >= 300)
          .isTrue();
    }
    assertThat(thin.x).contains(0, 199.9, 300, 499.9);
  }

  @Test
  void aRepeatedOrbitIsDrawnAFewTimesWithItsOneExcursion() {
    IntToDoubleFunction radius = i -> i == 150_000 ? 240 : 100;
    Points orbit =
        points(
            200_000,
            i -> 250 + radius.applyAsDouble(i) * Math.cos(i / 10.0),
            i -> 250 + radius.applyAsDouble(i) * Math.sin(i / 10.0));
    Points thin = Thinning.thin(orbit, Curve.Style.PATH, AREA);
    assertThat(thin.size()).isLessThan(2000);
    assertThat(thin.x).contains(orbit.x[150_000]);
  }
}
