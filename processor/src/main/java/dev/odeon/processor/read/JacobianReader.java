package dev.odeon.processor.read;

import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.JacobianPattern;
import dev.odeon.annotations.Ode;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Reads what a model declares about its Jacobian, on its type and on its methods. */
final class JacobianReader {
  private final TypeElement model;
  private final AnnotatedMethods methods;
  private final Reporter reporter;
  private final Map<Element, Jacobian> declared = new LinkedHashMap<>();

  JacobianReader(TypeElement model, AnnotatedMethods methods, Reporter reporter) {
    this.model = model;
    this.methods = methods;
    this.reporter = reporter;
    Optional.ofNullable(model.getAnnotation(Jacobian.class))
        .ifPresent(onType -> declared.put(model, onType));
    declared.putAll(methods.with(Jacobian.class));
  }

  Model.JacobianOptions read(Ode options) {
    Optional<Body> byHand = methods.body(Jacobian.class, Role.JACOBIAN);
    Optional<ExecutableElement> pattern =
        methods.supplier(JacobianPattern.class, "dev.odeon.system.Sparsity", "int[][]");
    Jacobian.Mode mode =
        declared.values().stream()
            .map(Jacobian::mode)
            .filter(choice -> choice != Jacobian.Mode.AUTO)
            .findFirst()
            .orElse(Jacobian.Mode.AUTO);
    boolean probe = declared.values().stream().anyMatch(Jacobian::probe);
    if (byHand.isPresent() && (mode != Jacobian.Mode.AUTO || probe)) {
      reporter.report(
          byHand.get().method(),
          Message.CONFLICT,
          "A Jacobian written by hand",
          probe ? "probe = true" : "mode = " + mode);
    } else if (mode == Jacobian.Mode.SYMBOLIC && options.tracing() == Ode.Tracing.OFF) {
      reporter.report(model, Message.CONFLICT, "tracing = OFF", "mode = SYMBOLIC");
    }
    checkStructure(pattern);
    Optional<Jacobian> band =
        declared.values().stream().filter(JacobianReader::givesBandwidth).findFirst();
    return new Model.JacobianOptions(
        mode,
        band.map(Jacobian::lowerBandwidth).orElse(-1),
        band.map(Jacobian::upperBandwidth).orElse(-1),
        probe,
        declared.values().stream().allMatch(Jacobian::check),
        byHand,
        pattern);
  }

  private void checkStructure(Optional<ExecutableElement> pattern) {
    List<Element> statements = new ArrayList<>();
    declared.forEach(
        (place, jacobian) -> {
          if (givesBandwidth(jacobian)) {
            statements.add(place);
            if (jacobian.lowerBandwidth() < 0 || jacobian.upperBandwidth() < 0) {
              reporter.report(
                  place, Message.BANDWIDTHS, jacobian.lowerBandwidth(), jacobian.upperBandwidth());
            }
          }
          if (jacobian.probe()) {
            statements.add(place);
          }
        });
    pattern.ifPresent(statements::add);
    if (statements.size() > 1) {
      reporter.report(statements.get(1), Message.STRUCTURE_TWICE);
    }
  }

  private static boolean givesBandwidth(Jacobian jacobian) {
    return jacobian.lowerBandwidth() != -1 || jacobian.upperBandwidth() != -1;
  }
}
