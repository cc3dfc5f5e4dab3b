package dev.odeon.processor.read;

import dev.odeon.annotations.Ode;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reports annotations that no model reads. */
public final class Strays {
  private final List<TypeElement> models;
  private final Reporter reporter;

  public Strays(List<TypeElement> models, Reporter reporter) {
    this.models = models;
    this.reporter = reporter;
  }

  /** Checks one use of an annotation. Those on a state's components are left to its reader. */
  public void check(TypeElement annotation, Element use) {
    boolean onMethod = use.getKind() == ElementKind.METHOD;
    if ((onMethod ? use.getEnclosingElement() : use) instanceof TypeElement type
        && type.getAnnotation(Ode.class) == null
        && !(onMethod && passesMethodsOn(type))) {
      reporter.report(
          use,
          Message.OUTSIDE_MODEL,
          annotation.getSimpleName(),
          type.getSimpleName(),
          onMethod
              ? "Annotate that with @Ode, or make it abstract if models extend it"
              : "Put it beside @Ode");
    }
  }

  private boolean passesMethodsOn(TypeElement type) {
    return type.getModifiers().contains(Modifier.ABSTRACT)
        || type.getKind().isInterface()
        || models.stream().anyMatch(model -> Hierarchy.of(model).contains(type));
  }
}
