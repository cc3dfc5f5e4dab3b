package dev.odeon.benchmarks;

import dev.odeon.examples.models.Arenstorf;
import dev.odeon.examples.models.ArenstorfOde;
import dev.odeon.examples.models.Brusselator;
import dev.odeon.examples.models.BrusselatorField;
import dev.odeon.examples.models.BrusselatorFieldOde;
import dev.odeon.examples.models.BrusselatorOde;
import dev.odeon.examples.models.Hires;
import dev.odeon.examples.models.HiresOde;
import dev.odeon.examples.models.Kepler;
import dev.odeon.examples.models.KeplerOde;
import dev.odeon.examples.models.Lorenz;
import dev.odeon.examples.models.LorenzOde;
import dev.odeon.examples.models.Oregonator;
import dev.odeon.examples.models.OregonatorOde;
import dev.odeon.examples.models.OuterSolarSystem;
import dev.odeon.examples.models.OuterSolarSystemOde;
import dev.odeon.examples.models.Pleiades;
import dev.odeon.examples.models.PleiadesOde;
import dev.odeon.examples.models.Pollution;
import dev.odeon.examples.models.PollutionOde;
import dev.odeon.examples.models.Robertson;
import dev.odeon.examples.models.RobertsonOde;
import dev.odeon.examples.models.VanDerPol;
import dev.odeon.examples.models.VanDerPolOde;
import dev.odeon.problems.Problem;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.SystemBuilder;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The annotated models of the standard problems. */
final class Models {
  private Models() {}

  /**
   * A system whose variables are the problem's times {@code scales}: momenta, where that has
   * velocities.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Scaled(OdeSystem<?> system, double[] scales) {}

  static Optional<Scaled> of(Problem problem) {
    OdeSystem<?> system =
        switch (problem.name()) {
          case "lorenz" -> new LorenzOde(new Lorenz(10, 28, 8.0 / 3));
          case "brusselator" -> new BrusselatorOde(new Brusselator(1, 3));
          case "arenstorf" -> new ArenstorfOde(new Arenstorf(0.012277471));
          case "pleiades" -> new PleiadesOde(new Pleiades());
          case "kepler" -> new KeplerOde(new Kepler(1));
          case "outer_solar_system" -> new OuterSolarSystemOde(new OuterSolarSystem());
          case "rober", "rober_1e5" -> new RobertsonOde(new Robertson());
          case "vdpol" -> new VanDerPolOde(new VanDerPol(1e-6));
          case "hires" -> new HiresOde(new Hires());
          case "orego" -> new OregonatorOde(new Oregonator());
          case "pollu" -> new PollutionOde(new Pollution());
          case "brusselator_pde", "brusselator_pde_half" ->
              new BrusselatorFieldOde(new BrusselatorField(problem.dimension() / 2));
          default -> null;
        };
    double[] scales = ones(problem);
    for (int i = scales.length / 2; i < scales.length; i++) {
      scales[i] =
          system instanceof PleiadesOde
              ? 1 + i % 7
              : system instanceof OuterSolarSystemOde ? OuterSolarSystem.mass(i / 3 - 6) : 1;
    }
    return system == null ? Optional.empty() : Optional.of(new Scaled(system, scales));
  }

  static Scaled lambda(Problem problem) {
    SystemBuilder builder =
        OdeSystem.builder(problem.dimension(), problem::rhs)
            .sparsity(
                Sparsity.banded(
                    problem.dimension(), problem.lowerBandwidth(), problem.upperBandwidth()));
    problem.massMatrix().map(ConstantMatrix::of).ifPresent(builder::massMatrix);
    return new Scaled(
        (problem.isAutonomous() ? builder.autonomous() : builder).build(), ones(problem));
  }

  private static double[] ones(Problem problem) {
    return DoubleStream.generate(() -> 1).limit(problem.dimension()).toArray();
  }
}
