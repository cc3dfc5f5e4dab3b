package dev.odeon;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.odeon.method.Method;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the runtime to its layers. */
class ArchitectureTest {
  private static final String[] SHARED = {
    "dev.odeon.internal.support", "dev.odeon.internal.linear"
  };
  private static final String DRIVER = "dev.odeon.internal.driver";

  private static final JavaClasses RUNTIME =
      new ClassFileImporter()
          .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void familiesAndTheDriverDoNotImportEachOther() {
    slices()
        .matching("dev.odeon.internal.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAnyPackage(SHARED))
        .check(RUNTIME);
  }

  @Test
  void methodsAndSystemsKnowNothingOfSolvers() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.odeon.internal..", "dev.odeon.method", "dev.odeon.system", "dev.odeon.spi")
        .and()
        .resideOutsideOfPackage(DRIVER)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.odeon", DRIVER)
        .check(RUNTIME);
  }

  @Test
  void runtimeNeedsNoReflectionAndOnlyTheBaseModule() {
    Set<String> base = Object.class.getModule().getPackages();
    assertThat(
            RUNTIME.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getPackageName())
                .distinct())
        .doesNotContain("java.lang.reflect")
        .allMatch(
            name -> base.contains(name) || name.matches("|(dev.odeon|org.ejml|org.jspecify).*"));
  }

  @Test
  void publicSignaturesShowNeitherEjmlNorInternalTypes() {
    assertThat(
            RUNTIME.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.getPackageName().contains(".internal"))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(ArchitectureTest::leaks))
        .isEmpty();
  }

  private static boolean leaks(JavaCodeUnit unit) {
    return unit.getAllInvolvedRawTypes().stream()
        .map(JavaClass::getPackageName)
        .anyMatch(name -> name.startsWith("org.ejml") || name.startsWith("dev.odeon.internal"));
  }

  @Test
  void namesListEveryFactoryWithoutArguments() {
    assertThat(
            Arrays.stream(Methods.class.getMethods())
                .filter(factory -> factory.getParameterCount() == 0)
                .filter(factory -> Method.class.isAssignableFrom(factory.getReturnType()))
                .map(factory -> factory.getName()))
        .containsExactlyInAnyOrderElementsOf(Methods.names());
    assertThat(Methods.names()).allMatch(name -> Methods.byName(name).name().equals(name));
  }
}
