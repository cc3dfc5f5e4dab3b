package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.trace.Trace;
import dev.odeon.system.Partition;
import dev.odeon.system.Sparsity;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that is known of a model as expressions. What is absent is called through or differenced.
 *
 * @param jacobian the entries of {@code sparsity}, in its order
 * @param rates each event function's derivative along the solution
 * @param parameters the derivative of the right-hand side by each parameter that has an exact one
 */
public record Derivation(
    Model model,
    Graph graph,
    Map<Body, Trace> traces,
    Optional<List<Node>> rhs,
    Optional<Sparsity> sparsity,
    Optional<List<Node>> jacobian,
    Optional<List<Node>> timeDerivative,
    Optional<Partition.Structure> structure,
    List<Conserved> invariants,
    List<Term> parts,
    Map<Body, Node> rates,
    List<Parameter> parameters) {

  /** An invariant, which is the sum of its bodies. */
  public record Conserved(
      String name,
      List<Body> bodies,
      Optional<Node> value,
      Optional<List<Node>> gradient,
      boolean check) {}

  /** A part of the right-hand side. */
  public record Term(Model.Term source, Optional<List<Node>> field, Optional<Flow> flow) {}

  /** The exact solution of a part. */
  public sealed interface Flow {}

  /** A flow whose increment is a formula in the step size. */
  public record ClosedFlow(List<Node> increment) implements Flow {}

  /** A flow that needs the exponentials of matrices, given block after block and row by row. */
  public record MatrixFlow(List<List<Integer>> blocks, List<Node> entries) implements Flow {}

  /** A value of the model, and the derivative of the right-hand side by it. */
  public record Parameter(String name, Node value, List<Node> derivative) {}

  public Optional<Trace> trace(Body body) {
    return Optional.ofNullable(traces.get(body));
  }

  /** Returns whether the right-hand side is known not to depend on time. */
  public boolean isAutonomous() {
    return rhs.map(values -> values.stream().noneMatch(value -> value.dependsOn(Node.TIME)))
        .orElseGet(
            () ->
                model.equations().sources().stream().noneMatch(body -> body.takes(Body.Slot.TIME)));
  }
}
