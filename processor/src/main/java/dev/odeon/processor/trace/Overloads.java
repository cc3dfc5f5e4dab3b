package dev.odeon.processor.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Chooses among methods of one name (Java Language Specification, section 15.12.2). */
final class Overloads {
  private final Interpreter run;

  Overloads(Interpreter run) {
    this.run = run;
  }

  /** A method with its arguments converted, and gathered into an array if it takes any number. */
  record Choice(ExecutableElement method, List<Value> arguments) {}

  Choice choose(String name, List<ExecutableElement> candidates, List<Value> arguments) {
    List<TypeMirror> given = arguments.stream().map(run.operators::typeOf).toList();
    List<ExecutableElement> applicable =
        candidates.stream().filter(method -> accepts(method, given)).toList();
    for (ExecutableElement method : applicable) {
      if (applicable.stream().allMatch(other -> accepts(other, parameterTypes(method)))) {
        return converted(method, arguments);
      }
    }
    // With several candidates Java would try boxing first.
    if (candidates.size() == 1 && candidates.get(0).isVarArgs()) {
      List<TypeMirror> parameters = parameterTypes(candidates.get(0));
      int fixed = parameters.size() - 1;
      if (arguments.size() >= fixed) {
        TypeMirror elementType = ((ArrayType) parameters.get(fixed)).getComponentType();
        List<Value> gathered = new ArrayList<>(arguments.subList(0, fixed));
        gathered.add(
            run.arrays()
                .of(
                    elementType,
                    arguments.subList(fixed, arguments.size()).stream()
                        .map(value -> run.operators.convert(value, elementType))
                        .toList()));
        return converted(candidates.get(0), gathered);
      }
    }
    throw Untraceable.because(
        "the call of '"
            + name
            + "' has the wrong arguments, or needs boxing or generic types. Call a method of primitives, arrays and records.");
  }

  private Choice converted(ExecutableElement method, List<Value> arguments) {
    List<TypeMirror> parameters = parameterTypes(method);
    return new Choice(
        method,
        IntStream.range(0, arguments.size())
            .mapToObj(i -> run.operators.convert(arguments.get(i), parameters.get(i)))
            .toList());
  }

  private boolean accepts(ExecutableElement method, List<TypeMirror> given) {
    List<TypeMirror> parameters = parameterTypes(method);
    return parameters.size() == given.size()
        && IntStream.range(0, given.size())
            .allMatch(
                i ->
                    run.types.isSubtype(
                        run.types.erasure(given.get(i)), run.types.erasure(parameters.get(i))));
  }

  private static List<TypeMirror> parameterTypes(ExecutableElement method) {
    return method.getParameters().stream().map(VariableElement::asType).toList();
  }
}
