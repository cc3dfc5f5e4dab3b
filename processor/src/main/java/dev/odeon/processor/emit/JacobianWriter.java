package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Lag;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.StateLayout;
import dev.odeon.spi.Adapters;
import dev.odeon.spi.Tables;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes the Jacobian's pattern, its entries, and the derivative by time. */
final class JacobianWriter {
  private final Generated target;
  private final Functions functions;
  private final Derivation derivation;
  private final Model.JacobianOptions options;

  JacobianWriter(Generated target, Functions functions) {
    this.target = target;
    this.functions = functions;
    derivation = target.derivation();
    options = target.model().jacobian();
  }

  void write() {
    boolean probed = options.probe() && derivation.sparsity().isEmpty();
    CodeBlock pattern =
        probed
            ? CodeBlock.of("$T.probedSparsity(this::rhs, t, state)", Adapters.class)
            : derivation.sparsity().map(this::known).orElseGet(this::declared);
    target.add(
        Functions.withPoint(Generated.overriding("sparsity", ClassName.get(Sparsity.class)))
            .addStatement("return $L", pattern)
            .build());
    derivation
        .jacobian()
        .map(this::entries)
        .or(() -> options.byHand().map(body -> calledThrough(body, pattern)))
        .ifPresent(jacobian -> target.offer("exactJacobian", VectorField.class, jacobian));
    derivation
        .timeDerivative()
        .filter(values -> !derivation.isAutonomous() && Lag.of(target.model()).isEmpty())
        .ifPresent(
            values ->
                target.offer(
                    "timeDerivative",
                    VectorField.class,
                    functions.vector("derivativeByTime", values)));
  }

  private CodeBlock entries(List<Node> values) {
    Sparsity pattern = derivation.sparsity().orElseThrow();
    StateLayout state = target.model().state();
    List<Routine.Store> stores = new ArrayList<>();
    for (int row = 0; row < pattern.dimension(); row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        String remark = "d(" + state.name(row) + "')/d(" + state.name(pattern.column(entry)) + ")";
        stores.add(Routine.Store.of("out[" + entry + "]", values.get(entry)).remarking(remark));
      }
    }
    return functions.add(
        functions.vectorHead("jacobianEntries"), new Routine(stores, Optional.empty(), false));
  }

  private CodeBlock known(Sparsity pattern) {
    int n = pattern.dimension();
    List<List<Integer>> rows =
        IntStream.range(0, n)
            .mapToObj(
                row ->
                    IntStream.range(pattern.rowStart(row), pattern.rowStart(row + 1))
                        .map(pattern::column)
                        .boxed()
                        .toList())
            .toList();
    CodeBlock value =
        pattern.size() == (long) n * n
            ? CodeBlock.of("$T.dense($L)", Sparsity.class, n)
            : CodeBlock.of(
                "$T.pattern($L)$Z.withColours($L)",
                Tables.class,
                Literals.rows(rows),
                Literals.indices(Arrays.stream(pattern.colours()).boxed().toList()));
    target.addHolder("JacobianStructure", ClassName.get(Sparsity.class), "PATTERN", value);
    return CodeBlock.of("JacobianStructure.PATTERN");
  }

  private CodeBlock declared() {
    if (options.isBanded()) {
      return CodeBlock.of(
          "$T.banded(dimension(), $L, $L)",
          Sparsity.class,
          options.lowerBandwidth(),
          options.upperBandwidth());
    }
    return options
        .pattern()
        .map(method -> target.call(method, CodeBlock.of("")))
        .map(call -> CodeBlock.of("$T.pattern($L, dimension())", Adapters.class, call))
        .orElseGet(() -> CodeBlock.of("$T.dense(dimension())", Sparsity.class));
  }

  private CodeBlock calledThrough(Body body, CodeBlock pattern) {
    CodeBlock call = functions.call(body, "state");
    String adapter =
        body.takes(Body.Slot.ENTRIES)
            ? "jacobianOfEntries"
            : body.takes(Body.Slot.ROW_MAJOR) ? "jacobianOfRowMajor" : "jacobianOfRows";
    return CodeBlock.of(
        "$T.$L($L,$W(t, state, out) -> $L)",
        Adapters.class,
        adapter,
        pattern,
        body.takes(Body.Slot.ROWS) ? CodeBlock.of("{ $L; return out; }", call) : call);
  }
}
