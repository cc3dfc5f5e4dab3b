package dev.odeon.processor;

import com.google.auto.service.AutoService;
import dev.odeon.annotations.Ode;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Unresolved;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates {@code <Model>Ode} for each type with {@link Ode}. It reports faults, and never throws.
 */
@AutoService(Processor.class)
public final class OdeProcessor extends AbstractProcessor {
  /** By name, since a compiler makes its elements anew in each round. */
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
    annotations.forEach(annotation -> reportStrays(annotation, round, models));
    for (TypeElement model : models) {
      if (!compile(model, round.processingOver())) {
        waiting.add(model.getQualifiedName().toString());
      }
    }
    return true;
  }

  /** Returns false to wait a round for another processor's types. */
  private boolean compile(TypeElement model, boolean lastRound) {
    Reporter reporter = new Reporter(processingEnv.getMessager());
    try {
      Ode options = Objects.requireNonNull(model.getAnnotation(Ode.class));
      // Waiting for a class of ours could be waiting for ever.
      Predicate<String> isAwaited =
          name ->
              Arrays.stream(name.split("\\.", -1))
                  .noneMatch(word -> word.endsWith("Ode") || word.equals(options.name()));
      if (Unresolved.names(model).noneMatch(isAwaited)) {
        return new ModelCompiler(model, processingEnv, reporter)
            .compile(lastRound ? name -> false : isAwaited);
      }
    } catch (AnnotationTypeMismatchException unresolvedConstant) {
      return giveUp(model, reporter, lastRound);
    } catch (RuntimeException | StackOverflowError fault) {
      reporter.report(
          model,
          Message.INTERNAL,
          model.getSimpleName(),
          fault
              + Arrays.stream(fault.getStackTrace())
                  .limit(3)
                  .map(frame -> " at " + frame)
                  .collect(Collectors.joining()));
      return true;
    }
    return giveUp(model, reporter, lastRound);
  }

  private static boolean giveUp(TypeElement model, Reporter reporter, boolean lastRound) {
    if (lastRound) {
      reporter.report(model, Message.UNRESOLVED, model.getSimpleName());
    }
    return lastRound;
  }

  private void reportStrays(
      TypeElement annotation, RoundEnvironment round, List<TypeElement> models) {
    for (Element element : round.getElementsAnnotatedWith(annotation)) {
      Element owner =
          element.getKind() == ElementKind.METHOD ? element.getEnclosingElement() : element;
      if (owner instanceof TypeElement type
          && type.getAnnotation(Ode.class) == null
          && (element.equals(type)
              || (!type.getModifiers().contains(Modifier.ABSTRACT)
                  && !type.getKind().isInterface()
                  && models.stream().noneMatch(model -> Hierarchy.of(model).contains(type))))) {
        new Reporter(processingEnv.getMessager())
            .report(
                element, Message.OUTSIDE_MODEL, annotation.getSimpleName(), type.getSimpleName());
      }
    }
  }
}
