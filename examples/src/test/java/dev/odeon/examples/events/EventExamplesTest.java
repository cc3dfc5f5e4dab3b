package dev.odeon.examples.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Status;
import org.junit.jupiter.api.Test;

class EventExamplesTest {
  @Test
  void ballHitsTheStraightRampWhereParabolasDo() {
    var path = BallOnRamp.drop(new BallOnRamp.Ramp(0.7, 0));

    double t = Math.sqrt(2 * 0.25 / 9.8);
    double x = 0;
    double vx = 0;
    double vy = -9.8 * t;
    for (int bounce = 0; bounce < 2; bounce++) {
      assertThat(path.events().get(bounce).time()).isCloseTo(t, within(1e-12));
      assertThat(path.events().get(bounce).state().x()).isCloseTo(x, within(1e-12));
      // A mirror of slope -1 swaps the components; the flight ends when x + y is 1 again.
      double leaving = -0.7 * vx;
      vx = -0.7 * vy;
      double flight = 2 * (vx + leaving) / 9.8;
      t += flight;
      x += vx * flight;
      vy = leaving - 9.8 * flight;
    }
  }

  @Test
  void ballNeverSinksIntoTheRippledRamp() {
    var ramp = new BallOnRamp.Ramp(0.75, 0.02);
    var path = BallOnRamp.drop(ramp);

    assertThat(path.status()).isEqualTo(Status.STOPPED);
    for (double t = 0; t < path.finalTime(); t += 1e-3) {
      assertThat(ramp.contact(path.at(t))).isGreaterThan(-1e-12);
    }
  }

  @Test
  void sectionLiesInThePlaneAndOnlyTheSymplecticOneKeepsItsEnergy() {
    var model = new PoincareSection.HenonHeiles();
    double energy = 2 * 0.12 * 0.12 + 2 * Math.pow(0.12, 3) / 3;
    var symplectic = PoincareSection.solve(Methods.symplectic(4));
    var rungeKutta = PoincareSection.solve(Methods.rungeKutta4());

    // The frequency is close to 1, so there are about 10,000 / π crossings.
    assertThat(symplectic.events()).hasSizeBetween(3100, 3300);
    for (var crossing : symplectic.events()) {
      assertThat(crossing.state().x()).isCloseTo(0, within(1e-12));
      assertThat(model.energy(crossing.state()) / energy).isCloseTo(1, within(1e-4));
    }
    // On an oscillator, each step of RK4 loses the fraction h⁶ / 72 of the energy.
    double expected = Math.exp(-40_000 * Math.pow(0.25, 6) / 72);
    assertThat(model.energy(rungeKutta.finalState()) / energy).isCloseTo(expected, within(0.02));
  }
}
