package dev.odeon.examples.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BalancedPoleTest {
  private static final long TICKS = 10_000_000;

  /** The program of the other JVM, which dies if the ticks allocate even four bytes each. */
  static final class Loop {
    public static void main(String[] arguments) {
      BalancedPole pole = new BalancedPole();
      double lean = 0;
      for (long tick = 0; tick < TICKS; tick++) {
        pole.tick();
        lean = Math.max(lean, Math.abs(pole.angle()));
      }
      System.out.println(pole.time() + " " + pole.statistics().steps() + " " + lean);
    }
  }

  @Test
  void cartFollowsTheStepResponseOfTheLinearisedLoop() {
    BalancedPole pole = new BalancedPole();
    double rate = BalancedPole.RATE;
    for (int tick = 0; tick < BalancedPole.TICKS_PER_TRIP; tick++) {
      pole.tick();
      // The transfer function is rate⁴ (1 - s² length / gravity) / (s + rate)⁴.
      double u = rate * pole.time();
      double rise = 1 - Math.exp(-u) * (1 + u + u * u / 2 + u * u * u / 6);
      double bend = rate * rate * Math.exp(-u) * (u * u / 2 - u * u * u / 6);
      double expected = BalancedPole.FAR_MARK * (rise - bend * CartPole.LENGTH / CartPole.GRAVITY);
      assertThat(pole.position()).isCloseTo(expected, within(BalancedPole.FAR_MARK / 200));
    }
  }

  @Test
  void tenMillionTicksFitIn32MegabytesThatAreNeverCollected(@TempDir Path directory)
      throws IOException, InterruptedException {
    Path log = directory.resolve("log");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+UseEpsilonGC",
                "-Xmx32m",
                "-XX:-DoEscapeAnalysis",
                "-cp",
                System.getProperty("java.class.path"),
                Loop.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      jvm.destroyForcibly();
    }

    List<String> lines = Files.readAllLines(log);
    assertThat(jvm.exitValue()).as("exit status after %s", lines).isZero();
    String[] results = lines.get(lines.size() - 1).split(" ");
    assertThat(Double.parseDouble(results[0])).isEqualTo(10_000);
    assertThat(Long.parseLong(results[1])).isEqualTo(TICKS);
    assertThat(Double.parseDouble(results[2])).isBetween(0.01, 0.05);
  }
}
