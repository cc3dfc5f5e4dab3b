package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Sample;
import dev.odeon.processor.graph.Walks;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests what the user claims against what is derived, at seeded sample points. */
final class Checks {
  private static final int SAMPLES = 6;
  private static final double RELATIVE = 1e-8;
  private static final double ROUNDING = 1e-12;

  private final Derivation derivation;
  private final Model model;
  private final Graph graph;
  private final Reporter reporter;

  Checks(Derivation derivation, Reporter reporter) {
    this.derivation = derivation;
    this.model = derivation.model();
    this.graph = derivation.graph();
    this.reporter = reporter;
  }

  void invariants() {
    if (derivation.rhs().isEmpty() || model.massMatrix().isPresent()) {
      return;
    }
    Algebra with = new Algebra(graph);
    List<Node> rhs = derivation.rhs().get();
    for (Derivation.Conserved invariant : derivation.invariants()) {
      if (invariant.check() && invariant.value().isPresent()) {
        List<Node> gradient = invariant.gradient().orElseThrow();
        List<Node> terms =
            new ArrayList<>(
                List.of(new Gradient(graph, invariant.value().get(), Node.TIME).by(graph.time())));
        IntStream.range(0, rhs.size())
            .forEach(i -> terms.add(with.multiply(gradient.get(i), rhs.get(i))));
        samples(terms)
            .map(sample -> terms.stream().mapToDouble(sample::value).toArray())
            .filter(
                values ->
                    Math.abs(Arrays.stream(values).sum())
                        > RELATIVE * Arrays.stream(values).map(Math::abs).sum())
            .findFirst()
            .ifPresent(
                values ->
                    reporter.report(
                        invariant.bodies().get(0).method(),
                        Message.NOT_CONSERVED,
                        invariant.name(),
                        rounded(Arrays.stream(values).sum())));
      }
    }
  }

  void parts() {
    if (model.equations().isSumOfParts()
        || derivation.parts().isEmpty()
        || derivation.rhs().isEmpty()
        || derivation.parts().stream().anyMatch(part -> part.field().isEmpty())) {
      return;
    }
    List<Node> whole = derivation.rhs().get();
    List<List<Node>> fields =
        derivation.parts().stream().map(part -> part.field().orElseThrow()).toList();
    for (Sample sample :
        samples(Stream.concat(whole.stream(), fields.stream().flatMap(List::stream)).toList())
            .toList()) {
      for (int i = 0; i < whole.size(); i++) {
        double sum = 0;
        double size = 0;
        for (List<Node> field : fields) {
          sum += sample.value(field.get(i));
          size += Math.abs(sample.value(field.get(i)));
        }
        double expected = sample.value(whole.get(i));
        if (Math.abs(sum - expected) > RELATIVE * size + ROUNDING) {
          reporter.report(
              model.equations().parts().get(0).body().method(),
              Message.PARTS_DIFFER,
              model.state().name(i),
              rounded(sum),
              rounded(expected));
          return;
        }
      }
    }
  }

  /** Compares a Jacobian that was written by hand, given row by row. */
  void jacobian(List<Node> byHand) {
    if (derivation.rhs().isEmpty() || derivation.sparsity().isEmpty()) {
      return;
    }
    int n = model.state().size();
    List<Node> derived =
        derivation.rhs().get().stream()
            .flatMap(value -> new Gradient(graph, value, Node.STATE).byState(n).stream())
            .toList();
    for (Sample sample :
        samples(Stream.concat(byHand.stream(), derived.stream()).toList()).toList()) {
      for (int row = 0; row < n; row++) {
        double[] expected =
            derived.subList(row * n, row * n + n).stream().mapToDouble(sample::value).toArray();
        double largest =
            Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0);
        for (int column = 0; column < n; column++) {
          double given = sample.value(byHand.get(row * n + column));
          if (Math.abs(given - expected[column])
              > RELATIVE * Math.abs(expected[column]) + ROUNDING * largest) {
            reporter.report(
                model.jacobian().byHand().orElseThrow().method(),
                Message.JACOBIAN_DIFFERS,
                row,
                column,
                model.state().name(row),
                model.state().name(column),
                rounded(given),
                rounded(expected[column]));
            return;
          }
        }
      }
    }
  }

  private static Stream<Sample> samples(List<Node> roots) {
    List<Node> cone = Walks.cone(roots);
    return IntStream.range(0, SAMPLES).mapToObj(seed -> new Sample(cone, seed));
  }

  private static String rounded(double value) {
    return Double.toString(
        Double.isFinite(value) ? new BigDecimal(value, new MathContext(6)).doubleValue() : value);
  }
}
