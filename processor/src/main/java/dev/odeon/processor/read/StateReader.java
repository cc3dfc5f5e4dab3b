package dev.odeon.processor.read;

import dev.odeon.annotations.Length;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Position;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.lang.annotation.Annotation;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Types;

/** Lays out the variables of a model, and checks how their number is given. */
final class StateReader {
  private final TypeElement model;
  private final Types types;
  private final Reporter reporter;
  private final Visibility visibility;

  StateReader(TypeElement model, ProcessingEnvironment environment, Reporter reporter) {
    this.model = model;
    this.types = environment.getTypeUtils();
    this.reporter = reporter;
    visibility = new Visibility(environment.getElementUtils(), model);
  }

  /**
   * Reads the state.
   *
   * @param size what {@code @Ode} gives as the dimension, or 0
   * @param canonical whether the equations need positions and momenta
   */
  StateLayout read(Signatures.StateUse use, int size, boolean sizedByMethod, boolean canonical) {
    if (!types.isSameType(use.type(), model.asType())) {
      Hierarchy.components(model).forEach(this::checkUnmarked);
    }
    if (use.type() instanceof DeclaredType record) {
      if (record.asElement().getKind() == ElementKind.RECORD && (size != 0 || sizedByMethod)) {
        reporter.report(
            model,
            Message.DIMENSION,
            "The record " + record.asElement().getSimpleName() + " has a size of its own");
      }
      return new RecordReader(reporter, visibility).read(record, use.method(), canonical);
    }
    if (size < 0) {
      reporter.report(model, Message.DIMENSION, "The dimension is " + size);
    } else if ((size > 0) == sizedByMethod) {
      reporter.report(
          model,
          Message.DIMENSION,
          sizedByMethod ? "The size is given twice" : "The size isn't given");
    } else if (canonical && size % 2 != 0) {
      reporter.report(model, Message.PAIRING, "The dimension is " + size);
    }
    int half = canonical ? Math.max(0, size / 2) : 0;
    return new StateLayout(
        use.type(),
        new Shape.Repeated(types.getPrimitiveType(TypeKind.DOUBLE), new Shape.Real(), size),
        List.of(),
        range(0, half),
        range(half, half));
  }

  private void checkUnmarked(RecordComponentElement parameter) {
    for (Class<? extends Annotation> mark : List.of(Position.class, Momentum.class, Length.class)) {
      if (parameter.getAnnotation(mark) != null) {
        reporter.report(
            RecordReader.place(parameter),
            Message.MARKED_PARAMETER,
            mark.getSimpleName(),
            parameter.getSimpleName());
      }
    }
  }

  /** Returns consecutive indices without storing them, since there may be a billion. */
  private static List<Integer> range(int first, int count) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return first + Objects.checkIndex(index, count);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
