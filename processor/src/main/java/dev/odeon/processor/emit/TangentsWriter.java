package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.derive.ModelFields;
import dev.odeon.processor.derive.ParameterDerivatives;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Model;
import dev.odeon.spi.ModelTangents;
import dev.odeon.system.Sparsity;
import dev.odeon.system.Tangents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Writes what sensitivities need: derivatives by parameters, and products with the Jacobian. */
final class TangentsWriter {
  /** Beyond so many, a parameter's own method costs more in code than it saves in time. */
  private static final int MOST_PARAMETERS = 200;

  private static final String UNVARIED =
      "the model can't be given another value of it; that takes a field that can be set, or a constructor that takes it under its own name";
  private static final String ENTANGLED =
      "the model's initialization may derive it from other values, or others from it; compute derived values in a method";

  private final Generated target;
  private final Functions functions;
  private final Derivation derivation;
  private final ModelFields fields;

  TangentsWriter(Generated target, Functions functions, ModelFields fields) {
    this.target = target;
    this.functions = functions;
    this.derivation = target.derivation();
    this.fields = fields;
  }

  void write() {
    CodeBlock.Builder code = CodeBlock.builder().add("new $T(this)$>$>", ModelTangents.class);
    Map<String, Derivation.Parameter> exact = new LinkedHashMap<>();
    derivation.parameters().stream()
        .limit(MOST_PARAMETERS)
        .forEach(parameter -> exact.put(parameter.name(), parameter));
    Set<String> readable = new HashSet<>();
    for (Member member : fields.parameters()) {
      readable.add(member.name());
      Derivation.Parameter parameter = exact.remove(member.name());
      Optional<CodeBlock> varied = varied(member);
      if (parameter != null) {
        code.add(exact(parameter, varied));
      } else if (varied.isPresent()) {
        code.add(
            "\n.parameter($S, () -> model.$L)$L", member.name(), member.getter(), varied.get());
      } else {
        code.add(refused(member.name(), member.independent() ? UNVARIED : ENTANGLED));
      }
    }
    exact.values().forEach(parameter -> code.add(exact(parameter, Optional.empty())));
    for (VariableElement field : Hierarchy.instanceFields(target.model().type())) {
      String name = field.getSimpleName().toString();
      if (field.asType().getKind() == TypeKind.DOUBLE && !readable.contains(name)) {
        code.add(refused(name, "it is private and has no plain getter"));
      }
    }
    derivation
        .jacobian()
        .flatMap(this::unrolledProduct)
        .ifPresent(product -> code.add("\n.product($L)", product));
    target.offer("tangents", Tangents.class, code.add("$<$<").build());
  }

  private static CodeBlock refused(String name, String reason) {
    return CodeBlock.of("\n.refused($S, $S)", name, reason);
  }

  private CodeBlock exact(Derivation.Parameter parameter, Optional<CodeBlock> varied) {
    if (varied.isEmpty() && mayReachEventsOrMass(parameter.name())) {
      return refused(
          parameter.name(), "an event or the mass matrix may depend on it, and " + UNVARIED);
    }
    return CodeBlock.of(
        "\n.parameter($S, () -> $L)$Z.exact($L)$L",
        parameter.name(),
        reading(parameter.value()),
        functions.vector(
            "derivativeBy" + Names.capitalized(parameter.name()), parameter.derivative()),
        varied.orElse(CodeBlock.of("")));
  }

  private boolean mayReachEventsOrMass(String parameter) {
    if (target
        .model()
        .massMatrix()
        .filter(mass -> !mass.getModifiers().contains(Modifier.STATIC))
        .isPresent()) {
      return true;
    }
    List<Body> bodies = new ArrayList<>();
    for (Model.Watched event : target.model().events()) {
      bodies.add(event.body());
      event.action().ifPresent(bodies::add);
    }
    return bodies.stream()
        .anyMatch(
            body ->
                derivation
                    .trace(body)
                    .map(trace -> ParameterDerivatives.mayRead(trace, parameter))
                    .orElse(true));
  }

  private static String reading(Node node) {
    return switch (node.op()) {
      case MEMBER -> reading(node.operand(0)) + "." + node.detail(Member.class).getter();
      case ELEMENT -> reading(node.operand(0)) + "[" + node.operand(1).detail(Integer.class) + "]";
      default -> "model";
    };
  }

  /**
   * Returns the call that says how a parameter gets another value: in a new model, or by setting.
   */
  private Optional<CodeBlock> varied(Member member) {
    if (member.isFinal()) {
      return fields
          .constructor()
          .filter(arguments -> arguments.contains(member))
          .map(
              arguments ->
                  CodeBlock.of(
                      "$Z.rebuilt(value -> new $L(new $T($L)))",
                      target.model().name(),
                      target.modelType(),
                      arguments.stream()
                          .map(other -> other.equals(member) ? "value" : "model." + other.getter())
                          .collect(Collectors.joining(", "))));
    }
    // Setting a field would leave behind those that the constructor derived from it.
    if (member.setter() == null || !member.independent()) {
      return Optional.empty();
    }
    return Optional.of(
        member.getter().equals(member.name())
            ? CodeBlock.of("$Z.settable(value -> model.$L = value)", member.name())
            : CodeBlock.of("$Z.settable(model::$L)", member.setter()));
  }

  private Optional<CodeBlock> unrolledProduct(List<Node> entries) {
    if (entries.size() > Generated.MOST_LOOP_VARIABLES) {
      return Optional.empty();
    }
    Sparsity pattern = derivation.sparsity().orElseThrow();
    Graph graph = target.graph();
    Algebra with = new Algebra(graph);
    List<Routine.Store> ahead = new ArrayList<>();
    Map<Node, Node> held = new HashMap<>();
    List<Routine.Store> products = new ArrayList<>();
    for (int row = 0; row < pattern.dimension(); row++) {
      Node sum = with.real(0);
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        Node factor =
            entries.get(entry).isFixed()
                ? entries.get(entry)
                : held.computeIfAbsent(
                    entries.get(entry),
                    value -> {
                      String name = "f_" + ahead.size();
                      ahead.add(Routine.Store.of("double " + name, value));
                      return graph.argument(name, name);
                    });
        int column = pattern.column(entry);
        sum =
            with.add(
                sum,
                with.multiply(
                    factor, graph.argument("vectors[at + " + column + "]", "along" + column)));
      }
      products.add(Routine.Store.of("out[at + " + row + "]", sum));
    }
    BodyWriter first = new BodyWriter(target, new Routine(ahead, Optional.empty(), false), false);
    BodyWriter second = first.continuedBy(new Routine(products, Optional.empty(), false));
    return first
        .whole(30 * entries.size())
        .flatMap(
            before ->
                second
                    .whole(0)
                    .map(
                        loop ->
                            functions.add(
                                functions
                                    .head("jacobianTimes")
                                    .addParameter(double[].class, "vectors")
                                    .addParameter(int.class, "offset")
                                    .addParameter(int.class, "count")
                                    .addParameter(double[].class, "out")
                                    .addCode(before)
                                    .beginControlFlow(
                                        "for (int at = offset; at < offset + $1L * count; at += $1L)",
                                        pattern.dimension())
                                    .addCode(loop)
                                    .endControlFlow())));
  }
}
