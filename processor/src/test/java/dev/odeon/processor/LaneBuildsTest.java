package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds with and without the vector module. The JVM of these tests never has it. */
class LaneBuildsTest {
  @TempDir private Path folder;

  @Test
  void withoutTheModuleNothingNamesIt() throws IOException {
    Built built = Build.javac().options("-Werror").resources("builds/Swept.java").in(folder);

    built.assertAsAnnounced();
    assertThat(built.generated().get("builds.SweptOde")).doesNotContain("incubator", "Lanes");
  }

  @Test
  void whatIsCompiledWithTheModuleRunsWithoutIt() throws Throwable {
    Built built =
        Build.javac()
            .options("--release", "17", "--add-modules", "jdk.incubator.vector")
            .resources("builds/Swept.java")
            .in(folder);

    assertThat(built.diagnostics()).allMatch(said -> said.text().contains("incubating module"));
    assertThat(built.generated().get("builds.SweptOde"))
        .contains("class RungeKutta4KernelLanes", "class CashKarp54KernelLanes");
    assertThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isEmpty();
    built.check("builds.Swept");
  }
}
