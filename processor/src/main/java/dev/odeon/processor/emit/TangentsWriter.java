package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.derive.ModelFields;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.spi.Adapters;
import dev.odeon.spi.ModelTangents;
import dev.odeon.system.Sparsity;
import dev.odeon.system.Tangents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes what sensitivities need: derivatives by parameters, and products with the Jacobian. */
final class TangentsWriter {
  /** Beyond so many, a parameter's own method costs more in code than it saves in time. */
  private static final int MOST_PARAMETERS = 200;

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
    CodeBlock.Builder code =
        CodeBlock.builder().add("new $T(dimension())$>$>", ModelTangents.class);
    Map<String, Derivation.Parameter> exact = new LinkedHashMap<>();
    derivation.parameters().stream()
        .limit(MOST_PARAMETERS)
        .forEach(parameter -> exact.put(parameter.name(), parameter));
    for (Member member : fields.parameters()) {
      Derivation.Parameter parameter = exact.remove(member.name());
      if (parameter != null) {
        code.add(exact(parameter));
      } else {
        varied(member)
            .ifPresent(
                rhs ->
                    code.add(
                        "\n.differenced($S, () -> model.$L, value -> $L)",
                        member.name(),
                        member.getter(),
                        rhs));
      }
    }
    exact.values().forEach(parameter -> code.add(exact(parameter)));
    derivation
        .jacobian()
        .ifPresent(
            entries ->
                code.add(
                    "\n.product($L)",
                    unrolledProduct(entries)
                        .orElseGet(
                            () ->
                                CodeBlock.of(
                                    "JacobianStructure.PATTERN, exactJacobian().orElseThrow()"))));
    target.offer("tangents", Tangents.class, code.add("$<$<").build());
  }

  private CodeBlock exact(Derivation.Parameter parameter) {
    return CodeBlock.of(
        "\n.exact($S, () -> $L, $L)",
        parameter.name(),
        reading(parameter.value()),
        functions.vector(
            "derivativeBy" + Names.capitalized(parameter.name()), parameter.derivative()));
  }

  private static String reading(Node node) {
    return switch (node.op()) {
      case MEMBER -> reading(node.operand(0)) + "." + node.detail(Member.class).getter();
      case ELEMENT -> reading(node.operand(0)) + "[" + node.operand(1).detail(Integer.class) + "]";
      default -> "model";
    };
  }

  /**
   * Returns the right-hand side with a parameter at {@code value}: set for the while, or in a new
   * model.
   */
  private Optional<CodeBlock> varied(Member member) {
    if (member.isFinal()) {
      return fields
          .constructor()
          .filter(arguments -> arguments.contains(member))
          .map(
              arguments ->
                  CodeBlock.of(
                      "new $L(new $T($L))::rhs",
                      target.model().name(),
                      target.modelType(),
                      arguments.stream()
                          .map(other -> other.equals(member) ? "value" : "model." + other.getter())
                          .collect(Collectors.joining(", "))));
    }
    if (member.setter() == null) {
      return Optional.empty();
    }
    CodeBlock setter =
        member.getter().equals(member.name())
            ? CodeBlock.of("next -> model.$L = next", member.name())
            : CodeBlock.of("model::$L", member.setter());
    return Optional.of(
        CodeBlock.of(
            "$T.whileSet(() -> model.$L, $L, value, this::rhs)",
            Adapters.class,
            member.getter(),
            setter));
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
