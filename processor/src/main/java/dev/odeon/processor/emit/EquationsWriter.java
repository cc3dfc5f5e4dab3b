package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Role;
import dev.odeon.spi.Adapters;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Partition;
import dev.odeon.system.SplitPart;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;

/** Writes the right-hand side and the ways in which it divides: into halves, and into parts. */
final class EquationsWriter {
  private final Generated target;
  private final Functions functions;
  private final Derivation derivation;
  private final Model model;

  EquationsWriter(Generated target, Functions functions) {
    this.target = target;
    this.functions = functions;
    derivation = target.derivation();
    model = target.model();
  }

  void write() {
    MethodSpec.Builder rhs =
        Functions.withPoint(Generated.overriding("rhs", TypeName.VOID))
            .addParameter(double[].class, "out");
    derivation
        .rhs()
        .ifPresent(
            values ->
                target.add(
                    rhs.build(),
                    slopes(IntStream.range(0, values.size()).boxed().toList(), values)));
    List<CodeBlock> fields = derivation.parts().stream().map(this::field).toList();
    if (derivation.rhs().isEmpty()) {
      calledThrough(rhs, fields);
    }
    target.offerAll(
        "parts",
        SplitPart.class,
        IntStream.range(0, fields.size())
            .mapToObj(i -> part(derivation.parts().get(i), fields.get(i)))
            .toList());
    derivation.structure().ifPresent(this::partition);
    if (derivation.isAutonomous()) {
      target.add(
          Generated.overriding("isAutonomous", TypeName.BOOLEAN)
              .addStatement("return true")
              .build());
    }
    target.offerAll(
        "invariants",
        ConservedQuantity.class,
        derivation.invariants().stream().map(this::invariant).toList());
    model.massMatrix().ifPresent(this::massMatrix);
  }

  /** Returns the stores of some variables' derivatives, each with a comment that names it. */
  private Routine slopes(List<Integer> variables, List<Node> values) {
    List<Routine.Store> stores =
        variables.stream()
            .map(
                i ->
                    Routine.Store.of("out[" + i + "]", values.get(i))
                        .remarking("d(" + model.state().name(i) + ")/dt"))
            .toList();
    return new Routine(stores, Optional.empty(), false);
  }

  private void massMatrix(ExecutableElement method) {
    target.offer(
        "massMatrix",
        ConstantMatrix.class,
        CodeBlock.of(
            "$T.massMatrix($L, dimension())",
            Adapters.class,
            target.call(method, CodeBlock.of(""))));
  }

  private void partition(Partition.Structure structure) {
    target.offer(
        "partition",
        Partition.class,
        CodeBlock.of(
            "$T.of($L, $L,$W$L, $L,$W$T.$L)",
            Partition.class,
            functions.positions(),
            functions.momenta(),
            half("velocity", model.state().positions()),
            half("force", model.state().momenta()),
            Partition.Structure.class,
            structure));
  }

  private CodeBlock half(String name, List<Integer> variables) {
    return functions.add(
        functions.vectorHead(name), slopes(variables, derivation.rhs().orElseThrow()));
  }

  private void calledThrough(MethodSpec.Builder rhs, List<CodeBlock> parts) {
    Model.Equations equations = model.equations();
    List<String> halves = List.of("this::rhs", "this::rhs");
    if (equations.rhs().isPresent()) {
      rhs.addCode(functions.calledField(equations.rhs().get()));
    } else if (equations.isSumOfParts()) {
      CodeBlock sum =
          CodeBlock.of(
              "$T.sum($L, $L)", Adapters.class, target.dimension(), CodeBlock.join(parts, ",$W"));
      rhs.addStatement("$L.evaluate(t, state, out)", functions.field("sumOfParts", sum));
    } else {
      halves =
          equations.force().isPresent() ? particleHalves() : functions.halves(equations.sources());
      halves.forEach(half -> rhs.addStatement("$L.evaluate(t, state, out)", half));
    }
    target.add(rhs.build());
    if (model.partitioned()) {
      probedPartition(halves.get(0), halves.get(1));
    }
  }

  private void probedPartition(String velocity, String force) {
    boolean velocityTakesTime =
        model.equations().sources().stream()
            .anyMatch(body -> body.role() != Role.FORCE && body.takes(Body.Slot.TIME));
    target.offer(
        "partition",
        Partition.class,
        CodeBlock.of(
            "$T.probedPartition($L,$W$L,$W$L, $L, $L, $L)",
            Adapters.class,
            functions.positions(),
            functions.momenta(),
            velocity,
            force,
            model.equations().isHamiltonian(),
            velocityTakesTime));
  }

  private List<String> particleHalves() {
    String half = target.dimension() + " / 2";
    Function<Body, CodeBlock> lambda =
        body -> CodeBlock.of("(t, state, out) -> $L", functions.call(body, "state"));
    CodeBlock velocity =
        model
            .equations()
            .velocity()
            .map(
                body ->
                    CodeBlock.of(
                        "$1T.ofHalves($2L, $2L, 0, $3L)", Adapters.class, half, lambda.apply(body)))
            .orElseGet(
                () ->
                    CodeBlock.of(
                        "(t, state, out) -> $1T.arraycopy(state, $2L, out, 0, $2L)",
                        System.class,
                        half));
    CodeBlock force =
        CodeBlock.of(
            "$1T.ofHalves($2L, 0, $2L, $3L)",
            Adapters.class,
            half,
            lambda.apply(model.equations().force().orElseThrow()));
    return List.of(functions.field("velocity", velocity), functions.field("force", force));
  }

  private CodeBlock field(Derivation.Term part) {
    Body body = part.source().body();
    return part.field()
        .map(values -> functions.vector(body.name() + "Field", values))
        .orElseGet(
            () ->
                functions.add(
                    functions
                        .vectorHead(body.name() + "Field")
                        .addCode(functions.calledField(body))));
  }

  private CodeBlock part(Derivation.Term part, CodeBlock field) {
    String name = part.source().body().name();
    CodeBlock.Builder code = CodeBlock.builder().add("$T.of($S, $L)", SplitPart.class, name, field);
    Supplier<MethodSpec.Builder> head =
        () ->
            functions
                .head(name + "Flow")
                .addParameter(double.class, "h")
                .addParameter(double[].class, "out");
    Derivation.Flow flow = part.flow().orElse(null);
    if (flow instanceof Derivation.ClosedFlow closed) {
      code.add(
          ".withFlow($L)", functions.add(head.get(), Routine.filling("out", closed.increment())));
    } else if (flow instanceof Derivation.MatrixFlow matrix) {
      code.add(
          "$Z.withFlow($T.linearFlow($L, $L, $L))",
          Adapters.class,
          field,
          Literals.rows(matrix.blocks()),
          functions.vector(name + "Matrix", matrix.entries()));
    } else {
      part.source()
          .flow()
          .ifPresent(
              body ->
                  code.add(".withFlow($L)", functions.add(head.get().addCode(calledFlow(body)))));
    }
    return code.add(part.source().isHamiltonian() ? ".hamiltonian()" : "").build();
  }

  private CodeBlock calledFlow(Body flow) {
    CodeBlock call = functions.call(flow, "out");
    return CodeBlock.builder()
        .addStatement("$T.arraycopy(state, 0, out, 0, $L)", System.class, target.dimension())
        .addStatement(flow.result() == Body.Result.STATE ? "pack($L, out)" : "$L", call)
        .beginControlFlow("for (int at = 0; at < $L; at++)", target.dimension())
        .addStatement("out[at] -= state[at]")
        .endControlFlow()
        .build();
  }

  private CodeBlock invariant(Derivation.Conserved invariant) {
    CodeBlock function = functions.sum(invariant.bodies());
    return invariant
        .gradient()
        .map(
            gradient ->
                CodeBlock.of(
                    "$T.of($S, $L, $L)",
                    ConservedQuantity.class,
                    invariant.name(),
                    function,
                    functions.vector(invariant.name() + "Gradient", gradient)))
        .orElseGet(
            () ->
                CodeBlock.of("$T.of($S, $L)", ConservedQuantity.class, invariant.name(), function));
  }
}
