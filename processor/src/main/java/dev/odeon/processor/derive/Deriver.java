package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.report.Reporter;
import dev.odeon.processor.trace.Trace;
import dev.odeon.system.Partition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a {@link Derivation} from the traces of a model. */
public final class Deriver {
  private final Model model;
  private final Graph graph;
  private final Algebra with;
  private final Map<Body, Trace> traces;
  private final Reporter reporter;
  private final int dimension;

  public Deriver(Model model, Graph graph, Map<Body, Trace> traces, Reporter reporter) {
    this.model = model;
    this.graph = graph;
    this.with = new Algebra(graph);
    this.traces = traces;
    this.reporter = reporter;
    this.dimension = model.state().size();
  }

  public Derivation derive() {
    List<Derivation.Term> parts = model.equations().parts().stream().map(this::part).toList();
    Optional<List<Node>> rhs = rhs(parts);
    Optional<List<Node>> byHand = model.jacobian().byHand().flatMap(this::values);
    Jacobians jacobians = new Jacobians(model, graph, rhs, byHand, reporter);
    Derivation derivation =
        new Derivation(
            model,
            graph,
            traces,
            rhs,
            jacobians.sparsity(),
            jacobians.entries(),
            rhs.filter(values -> !passesTimeToCall(values)).map(this::timeDerivative),
            rhs.filter(values -> model.partitioned()).map(this::structure),
            invariants(),
            parts,
            rhs.filter(values -> model.massMatrix().isEmpty()).map(this::rates).orElse(Map.of()),
            rhs.map(values -> ParameterDerivatives.of(graph, values)).orElse(List.of()));
    Checks checks = new Checks(derivation, reporter);
    checks.invariants();
    checks.parts();
    byHand.filter(entries -> model.jacobian().check()).ifPresent(checks::jacobian);
    return derivation;
  }

  private List<Node> timeDerivative(List<Node> rhs) {
    return rhs.stream()
        .map(value -> new Gradient(graph, value, Node.TIME).by(graph.time()))
        .toList();
  }

  /**
   * A table of measurements may end where the run does. Only the solver knows where that is, so it
   * is left to take such differences in time.
   */
  private static boolean passesTimeToCall(List<Node> roots) {
    return Walks.cone(roots, node -> node.dependsOn(Node.TIME)).stream()
        .filter(node -> node.op() == Op.CALL && node.type().isReal())
        .flatMap(call -> call.operands().stream())
        .anyMatch(argument -> argument.type().isReal() && argument.dependsOn(Node.TIME));
  }

  private Optional<List<Node>> values(Body body) {
    return Optional.ofNullable(traces.get(body)).map(Trace::values);
  }

  private Optional<List<Node>> rhs(List<Derivation.Term> parts) {
    Model.Equations equations = model.equations();
    if (equations.isSumOfParts()) {
      return sum(parts.stream().map(Derivation.Term::field).toList());
    }
    if (equations.force().isEmpty()) {
      return field(equations.sources().get(0));
    }
    if (!traces.containsKey(equations.force().get())) {
      return Optional.empty();
    }
    List<Node> momenta = model.state().momenta().stream().map(graph::state).toList();
    Optional<List<Node>> velocity =
        equations.velocity().map(this::values).orElse(Optional.of(momenta));
    return values(equations.force().get())
        .flatMap(
            force -> velocity.map(first -> Stream.concat(first.stream(), force.stream()).toList()));
  }

  private Optional<List<Node>> sum(List<Optional<List<Node>>> terms) {
    return terms.stream()
        .reduce(
            (a, b) ->
                a.flatMap(
                    x ->
                        b.map(
                            y ->
                                IntStream.range(0, x.size())
                                    .mapToObj(i -> with.add(x.get(i), y.get(i)))
                                    .toList())))
        .orElseThrow();
  }

  private Optional<List<Node>> field(Body body) {
    return body.result() == Body.Result.NUMBER
        ? values(body).map(energy -> hamiltonsEquations(energy.get(0)))
        : values(body);
  }

  private List<Node> hamiltonsEquations(Node energy) {
    // Math.hypot takes several times as long as all the rest of a force.
    Node quicker =
        Walks.rewrite(
                graph,
                List.of(energy),
                Node.STATE,
                node ->
                    node.function().equals("hypot")
                        ? with.support("hypot", node.operand(0), node.operand(1))
                        : null)
            .get(0);
    Gradient gradient = new Gradient(graph, quicker, Node.STATE);
    List<Node> field = new ArrayList<>(Collections.nCopies(dimension, with.real(0)));
    for (int pair = 0; pair < dimension / 2; pair++) {
      int q = model.state().positions().get(pair);
      int p = model.state().momenta().get(pair);
      field.set(q, gradient.by(graph.state(p)));
      field.set(p, with.negate(gradient.by(graph.state(q))));
    }
    return List.copyOf(field);
  }

  private Partition.Structure structure(List<Node> rhs) {
    List<Node> velocity = model.state().positions().stream().map(rhs::get).toList();
    List<Node> force = model.state().momenta().stream().map(rhs::get).toList();
    BitSet positions = new BitSet();
    BitSet momenta = new BitSet();
    model.state().positions().forEach(positions::set);
    model.state().momenta().forEach(momenta::set);
    if (Walks.variables(velocity).intersects(positions)
        || Walks.variables(force).intersects(momenta)
        || velocity.stream().anyMatch(value -> value.dependsOn(Node.TIME))) {
      return model.equations().isHamiltonian()
          ? Partition.Structure.HAMILTONIAN
          : Partition.Structure.COUPLED;
    }
    return Linearity.isAffine(velocity, momenta)
        ? Partition.Structure.QUADRATIC_KINETIC
        : Partition.Structure.SEPARABLE;
  }

  private Derivation.Term part(Model.Term part) {
    Optional<List<Node>> field = field(part.body());
    Optional<Derivation.Flow> flow =
        part.flow().isPresent()
            ? values(part.flow().get())
                .map(
                    end ->
                        new Derivation.ClosedFlow(
                            IntStream.range(0, dimension)
                                .mapToObj(i -> change(graph.state(i), end.get(i)))
                                .toList()))
            : field.flatMap(values -> ExactFlows.of(graph, values));
    return new Derivation.Term(part, field, flow);
  }

  /**
   * Finds the increment within {@code y + increment}, so that compensated summation can keep its
   * digits.
   */
  private Node change(Node start, Node end) {
    if (end.equals(start)) {
      return with.real(0);
    }
    if (end.op() == Op.ADD && end.operands().contains(start)) {
      return end.operand(end.operand(0).equals(start) ? 1 : 0);
    }
    return end.op() == Op.SUBTRACT && end.operand(0).equals(start)
        ? with.negate(end.operand(1))
        : with.subtract(end, start);
  }

  private List<Derivation.Conserved> invariants() {
    Map<String, Derivation.Conserved> invariants = new LinkedHashMap<>();
    List<Body> energy = model.equations().sources();
    if (model.equations().isHamiltonian()
        && energy.stream()
            .noneMatch(
                body ->
                    values(body)
                        .map(value -> value.get(0).dependsOn(Node.TIME))
                        .orElse(body.takes(Body.Slot.TIME)))) {
      String name = model.equations().isSumOfParts() ? "hamiltonian" : energy.get(0).name();
      invariants.put(name, invariant(name, energy, false));
    }
    for (Model.Conserved declared : model.invariants()) {
      invariants.put(
          declared.body().name(),
          invariant(declared.body().name(), List.of(declared.body()), declared.check()));
    }
    return List.copyOf(invariants.values());
  }

  private Derivation.Conserved invariant(String name, List<Body> bodies, boolean check) {
    Optional<Node> value =
        sum(bodies.stream().map(this::values).toList()).map(values -> values.get(0));
    return new Derivation.Conserved(
        name,
        bodies,
        value,
        value.map(root -> new Gradient(graph, root, Node.STATE).byState(dimension)),
        check);
  }

  private Map<Body, Node> rates(List<Node> rhs) {
    Map<Body, Node> rates = new HashMap<>();
    for (Model.Watched event : model.events()) {
      values(event.body())
          .map(values -> values.get(0))
          .filter(function -> function.type().isReal() && !passesTimeToCall(List.of(function)))
          .ifPresent(
              function -> {
                Gradient gradient = new Gradient(graph, function, Node.STATE | Node.TIME);
                Node rate = gradient.by(graph.time());
                for (int i = 0; i < dimension; i++) {
                  rate = with.add(rate, with.multiply(gradient.by(graph.state(i)), rhs.get(i)));
                }
                rates.put(event.body(), rate);
              });
    }
    return rates;
  }
}
