package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.system.OdeSystem;
import org.junit.jupiter.api.Test;

class OdeProcessorTest {
  @Test
  void generatesTheEquationsAndTheirJacobian() {
    Compiled compiled =
        Compiled.of(
            """
            @Ode
            public record Hunt(double birth, double predation) {
              public record State(double prey, double predators) {}

              @Rhs
              State derivative(State s) {
                double eaten = predation * s.prey * s.predators;
                return new State(birth * s.prey - eaten, eaten - s.predators);
              }
            }
            """);
    assertThat(compiled.messages()).isEmpty();
    OdeSystem<?> system = compiled.system("Hunt", 2.0, 0.5);
    double[] slope = new double[2];
    double[] jacobian = new double[4];
    system.rhs(0, new double[] {3, 5}, slope);
    system.jacobian(0, new double[] {3, 5}, jacobian);
    assertThat(slope).containsExactly(-1.5, 2.5);
    assertThat(jacobian).containsExactly(-0.5, -1.5, 2.5, 0.5);
  }
}
