package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Lag;
import dev.odeon.spi.Adapters;
import dev.odeon.spi.Tables;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes functions of time and state as private methods: translated if traced, else calling the
 * model.
 */
final class Functions {
  private final Generated target;
  private final Map<Body, String> scalars = new HashMap<>();

  Functions(Generated target) {
    this.target = target;
  }

  static MethodSpec.Builder withPoint(MethodSpec.Builder method) {
    return method.addParameter(double.class, "t").addParameter(double[].class, "state");
  }

  MethodSpec.Builder head(String suggestion) {
    return withPoint(
        MethodSpec.methodBuilder(target.methodName(suggestion)).addModifiers(Modifier.PRIVATE));
  }

  MethodSpec.Builder vectorHead(String suggestion) {
    return head(suggestion).addParameter(double[].class, "out");
  }

  /** Adds a method, and returns a reference to it. */
  CodeBlock add(MethodSpec.Builder head, Routine routine) {
    MethodSpec built = head.build();
    target.add(built, routine);
    return reference(built.name());
  }

  CodeBlock add(MethodSpec.Builder method) {
    MethodSpec built = method.build();
    target.add(built);
    return reference(built.name());
  }

  CodeBlock vector(String suggestion, List<Node> values) {
    return add(vectorHead(suggestion), Routine.filling("out", values));
  }

  CodeBlock scalar(String suggestion, Node value) {
    return add(
        head(suggestion).returns(Generated.primitive(value.type())), Routine.returning(value));
  }

  /** Returns a reference to the method for a body that returns a number or a truth. */
  CodeBlock scalar(Body body) {
    return reference(scalarName(body));
  }

  String scalarName(Body body) {
    return scalars.computeIfAbsent(
        body,
        key -> {
          MethodSpec head =
              head(body.name())
                  .returns(body.result() == Body.Result.TRUTH ? TypeName.BOOLEAN : TypeName.DOUBLE)
                  .build();
          target
              .derivation()
              .trace(body)
              .ifPresentOrElse(
                  trace -> target.add(head, Routine.returning(trace.values().get(0))),
                  () ->
                      target.add(
                          head.toBuilder().addStatement("return $L", call(body, "state")).build()));
          return head.name();
        });
  }

  /**
   * Returns the call of a body, whose state is in the named array and whose output is {@code out}.
   */
  CodeBlock call(Body body, String state) {
    Iterator<String> lagged = Lag.arrays(target.model(), body);
    return target.call(
        body.method(),
        body.parameters().stream()
            .map(
                slot ->
                    CodeBlock.of(
                        "$L",
                        switch (slot) {
                          case TIME -> "t";
                          case STEP -> "h";
                          case STATE -> asState(state);
                          case PAST -> asState(lagged.next());
                          default -> "out";
                        }))
            .collect(CodeBlock.joining(", ")));
  }

  private String asState(String array) {
    return target.model().state().isRecord() ? "unpack(" + array + ")" : array;
  }

  /** Returns statements that fill {@code out} with the vector field of a body that isn't traced. */
  CodeBlock calledField(Body body) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (body.result() == Body.Result.NUMBER) {
      halves(List.of(body)).forEach(half -> code.addStatement("$L.evaluate(t, state, out)", half));
    } else if (body.result() == Body.Result.STATE) {
      code.addStatement("pack($L, out)", call(body, "state"));
    } else {
      code.addStatement("$T.fill(out, 0, $L, 0.0)", Arrays.class, target.dimension())
          .addStatement("$L", call(body, "state"));
    }
    return code.build();
  }

  /** Returns the fields that hold the velocity and the force of a Hamiltonian that isn't traced. */
  List<String> halves(List<Body> energy) {
    CodeBlock function = sum(energy);
    return List.of(
        field(
            "velocity",
            CodeBlock.of(
                "$T.halfOfHamiltonsEquations($L, $L, $L, 1)",
                Adapters.class,
                function,
                momenta(),
                positions())),
        field(
            "force",
            CodeBlock.of(
                "$T.halfOfHamiltonsEquations($L, $L, $L, -1)",
                Adapters.class,
                function,
                positions(),
                momenta())));
  }

  /** Returns the sum of bodies that return numbers, as a function. */
  CodeBlock sum(List<Body> bodies) {
    return bodies.size() == 1
        ? scalar(bodies.get(0))
        : CodeBlock.of(
            "(t, state) -> $L",
            bodies.stream()
                .map(body -> scalarName(body) + "(t, state)")
                .collect(Collectors.joining(" + ")));
  }

  String field(String suggestion, CodeBlock value) {
    return target.keep(ClassName.get(VectorField.class), suggestion, value);
  }

  CodeBlock positions() {
    return target.model().state().isRecord()
        ? Literals.indices(target.model().state().positions())
        : CodeBlock.of("$T.range(0, $L / 2)", Tables.class, target.dimension());
  }

  CodeBlock momenta() {
    return target.model().state().isRecord()
        ? Literals.indices(target.model().state().momenta())
        : CodeBlock.of("$1T.range($2L / 2, $2L)", Tables.class, target.dimension());
  }

  private static CodeBlock reference(String method) {
    return CodeBlock.of("this::$L", method);
  }
}
