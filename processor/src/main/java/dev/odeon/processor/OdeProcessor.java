package dev.odeon.processor;

import com.google.auto.service.AutoService;
import dev.odeon.annotations.Ode;
import dev.odeon.processor.read.Strays;
import dev.odeon.processor.read.Unresolved;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates {@code <Model>Ode} for each type with {@link Ode}. It reports faults, and never throws.
 */
@AutoService(Processor.class)
public final class OdeProcessor extends AbstractProcessor {
  /** The models that wait for a type. By name, since a compiler makes elements anew each round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  /** Makes the processor, as a compiler does. */
  public OdeProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Ode.class.getPackageName() + ".*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // else -Xlint:processing warns in every user's build
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.errorRaised()) {
      return true; // The compiler has cut the rounds short, so what is missing now proves nothing.
    }
    List<TypeElement> models = new ArrayList<>();
    waiting.stream()
        .map(processingEnv.getElementUtils()::getTypeElement)
        .filter(Objects::nonNull)
        .forEach(models::add);
    waiting.clear();
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Ode.class.getName())) {
        models.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)));
      }
    }
    Strays strays = new Strays(models, new Reporter(processingEnv.getMessager()));
    for (TypeElement annotation : annotations) {
      round.getElementsAnnotatedWith(annotation).forEach(use -> strays.check(annotation, use));
    }
    models.forEach(model -> process(model, round.processingOver()));
    return true;
  }

  private void process(TypeElement model, boolean lastRound) {
    Reporter reporter = new Reporter(processingEnv.getMessager());
    try {
      Predicate<String> isAwaited = isAwaited(model);
      Optional<String> missing = Unresolved.names(model).filter(isAwaited).findFirst();
      if (missing.isPresent() && lastRound) {
        reporter.report(model, Message.UNRESOLVED, model.getSimpleName(), missing.get());
      } else if (missing.isPresent()
          || !new ModelCompiler(model, processingEnv, reporter)
              .compile(name -> !lastRound && isAwaited.test(name) && namesType(name))) {
        waiting.add(model.getQualifiedName().toString());
      }
    } catch (AnnotationTypeMismatchException | IncompleteAnnotationException badValue) {
      // Either a later round brings the constant, or the compiler reports the annotation itself.
      waiting.add(model.getQualifiedName().toString());
    } catch (RuntimeException | AssertionError | StackOverflowError fault) {
      reporter.report(model, Message.INTERNAL, model.getSimpleName(), Reporter.describe(fault));
    }
  }

  /** Picks the missing names that another processor may bring. Ours could keep us for ever. */
  private static Predicate<String> isAwaited(TypeElement model) {
    String own = Objects.requireNonNull(model.getAnnotation(Ode.class)).name();
    return name -> words(name).noneMatch(word -> word.endsWith("Ode") || word.equals(own));
  }

  /** Tells a type from a mistyped variable, which no round will bring. */
  private static boolean namesType(String name) {
    return words(name).anyMatch(word -> Character.isUpperCase(word.charAt(0)));
  }

  private static Stream<String> words(String name) {
    return Arrays.stream(name.split("\\.", -1)).filter(word -> !word.isEmpty());
  }
}
