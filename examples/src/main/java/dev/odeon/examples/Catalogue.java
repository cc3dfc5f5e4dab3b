package dev.odeon.examples;

import dev.odeon.examples.boundary.ClosedOrbit;
import dev.odeon.examples.delay.Delays;
import dev.odeon.examples.embedded.ControlLoop;
import dev.odeon.examples.ensemble.LorenzEnsembles;
import dev.odeon.examples.events.BallOnRamp;
import dev.odeon.examples.events.PoincareSection;
import dev.odeon.examples.geometric.AbcFlow;
import dev.odeon.examples.geometric.OuterPlanets;
import dev.odeon.examples.geometric.OwnMethod;
import dev.odeon.examples.geometric.ProjectedOrbit;
import dev.odeon.examples.geometric.SpinningBody;
import dev.odeon.examples.geometric.StiefelFlow;
import dev.odeon.examples.geometric.TodaLattice;
import dev.odeon.examples.lines.SineGordon;
import dev.odeon.examples.lines.SoilTemperature;
import dev.odeon.examples.sensitivity.LyapunovSpectrum;
import dev.odeon.examples.sensitivity.ParameterFit;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The examples by name. */
final class Catalogue {
  /** An example, whose program takes a directory for its plots and a stream for its text. */
  record Entry(String name, String summary, BiConsumer<Path, PrintStream> program) {
    @Override
    public String toString() {
      return name;
    }
  }

  static final List<Entry> ALL =
      List.of(
          new Entry("demo", "Lorenz, Robertson and Kepler, against references", Demo::run),
          new Entry("outer-planets", "the outer solar system", OuterPlanets::run),
          new Entry("toda-lattice", "eigenvalues that leapfrog keeps", TodaLattice::run),
          new Entry("projected-orbit", "projection onto invariants", ProjectedOrbit::run),
          new Entry("abc-flow", "a splitting that keeps volume", AbcFlow::run),
          new Entry("rigid-body", "a splitting into derived rotations", SpinningBody::run),
          new Entry("stiefel-flow", "a matrix that stays orthonormal", StiefelFlow::run),
          new Entry("own-method", "your own RK4 under controllers", OwnMethod::run),
          new Entry("ball-on-ramp", "events that change the state", BallOnRamp::run),
          new Entry("poincare-section", "events that record", PoincareSection::run),
          new Entry("control-loop", "a 1 kHz controller balances a pole", ControlLoop::run),
          new Entry("parameter-fit", "rates fitted to noisy counts", ParameterFit::run),
          new Entry("lyapunov-spectrum", "the exponents of Lorenz's chaos", LyapunovSpectrum::run),
          new Entry("closed-orbit", "Arenstorf's orbit by shooting", ClosedOrbit::run),
          new Entry("delays", "an epidemic, and Mackey-Glass chaos", Delays::run),
          new Entry("lorenz-ensembles", "a sweep and a cloud, in lanes", LorenzEnsembles::run),
          new Entry("soil-temperature", "heat flow by the method of lines", SoilTemperature::run),
          new Entry("sine-gordon", "waves on a line and on a square", SineGordon::run));

  private Catalogue() {}

  static Optional<Entry> find(String name) {
    return ALL.stream().filter(entry -> entry.name.equals(name)).findFirst();
  }
}
