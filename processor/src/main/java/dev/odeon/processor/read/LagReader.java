package dev.odeon.processor.read;

import dev.odeon.annotations.Delay;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads the parameters that have {@link Delay}. */
public final class LagReader {
  private static final Set<Role> ROLES =
      EnumSet.of(Role.RHS, Role.JACOBIAN, Role.EVENT, Role.GUARD, Role.ACTION);
  private static final Set<TypeKind> NUMBERS =
      EnumSet.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG, TypeKind.INT);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final TypeElement model;
  private final Visibility visibility;
  private final Reporter reporter;

  LagReader(TypeElement model, Visibility visibility, Reporter reporter) {
    this.model = model;
    this.visibility = visibility;
    this.reporter = reporter;
  }

  /** Reports lagged parameters of methods that no solver calls. */
  public static void checkStrays(Model model, Reporter reporter) {
    for (ExecutableElement method : ElementFilter.methodsIn(model.type().getEnclosedElements())) {
      if (model.bodies().stream().noneMatch(body -> body.method().equals(method))) {
        lagged(method)
            .forEach(stray -> reporter.report(stray, Message.DELAY_ROLE, method.getSimpleName()));
      }
    }
  }

  private static List<? extends VariableElement> lagged(ExecutableElement method) {
    return method.getParameters().stream()
        .filter(parameter -> parameter.getAnnotation(Delay.class) != null)
        .toList();
  }

  /**
   * Returns the delays of a method and takes their parameters out of {@code parameters}, or reports
   * why it can't.
   */
  Optional<List<Lag>> extract(
      ExecutableElement method, Role role, List<TypeMirror> parameters, Types types) {
    List<? extends VariableElement> lagged = lagged(method);
    int state = !parameters.isEmpty() && parameters.get(0).getKind() == TypeKind.DOUBLE ? 1 : 0;
    List<Lag> lags = new ArrayList<>();
    for (int k = 0; k < lagged.size(); k++) {
      VariableElement parameter = lagged.get(k);
      int place = method.getParameters().indexOf(parameter);
      if (!ROLES.contains(role)) {
        reporter.report(parameter, Message.DELAY_ROLE, method.getSimpleName());
      } else if (place != state + 1 + k
          || !types.isSameType(parameters.get(state), parameters.get(place))) {
        reporter.report(parameter, Message.DELAY_PARAMETER, parameter.getSimpleName());
      } else {
        String name = Objects.requireNonNull(parameter.getAnnotation(Delay.class)).value().strip();
        source(parameter, name).ifPresent(source -> lags.add(new Lag(name, source)));
      }
    }
    if (lags.size() < lagged.size()) {
      return Optional.empty();
    }
    lags.forEach(lag -> parameters.remove(state + 1));
    return Optional.of(List.copyOf(lags));
  }

  private Optional<String> source(VariableElement parameter, String name) {
    if (NUMBER.matcher(name).matches()) {
      return constant(parameter, name, Double.parseDouble(name));
    }
    Map<String, VariableElement> fields = new LinkedHashMap<>();
    for (TypeElement type : Hierarchy.of(model)) {
      ElementFilter.fieldsIn(type.getEnclosedElements())
          .forEach(field -> fields.put(field.getSimpleName().toString(), field));
    }
    VariableElement field = fields.get(name);
    if (field == null) {
      reporter.unknownName(parameter, "field", name, fields.keySet());
      return Optional.empty();
    }
    if (!NUMBERS.contains(field.asType().getKind())) {
      return refuse(parameter, name, "is no number. Declare it double");
    }
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      return refuse(parameter, name, "can change, but delays are constant. Make it final");
    }
    if (field.getConstantValue() instanceof Number value) {
      return constant(parameter, name, value.doubleValue());
    }
    return access(field)
        .or(
            () ->
                refuse(
                    parameter,
                    name,
                    "is hidden from generated code. Don't make it private, or give it a getter"));
  }

  private Optional<String> constant(VariableElement parameter, String name, double value) {
    return value > 0 && Double.isFinite(value)
        ? Optional.of(Double.toString(value))
        : refuse(parameter, name, "must be positive and finite");
  }

  private Optional<String> access(VariableElement field) {
    String name = field.getSimpleName().toString();
    if (visibility.seesMember(field)) {
      return Optional.of(receiver(field) + name);
    }
    String bean = "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return ElementFilter.methodsIn(Hierarchy.owner(field).getEnclosedElements()).stream()
        .filter(method -> List.of(name, bean).contains(method.getSimpleName().toString()))
        .filter(method -> method.getParameters().isEmpty() && method.getThrownTypes().isEmpty())
        .filter(method -> NUMBERS.contains(method.getReturnType().getKind()))
        .filter(visibility::seesMember)
        .map(getter -> receiver(getter) + getter.getSimpleName() + "()")
        .findFirst();
  }

  private String receiver(Element member) {
    return (member.getModifiers().contains(Modifier.STATIC) ? model.getQualifiedName() : "model")
        + ".";
  }

  private Optional<String> refuse(VariableElement parameter, String name, String why) {
    reporter.report(parameter, Message.DELAY_VALUE, name, why);
    return Optional.empty();
  }
}
