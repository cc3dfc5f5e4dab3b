package dev.odeon.processor.read;

import dev.odeon.annotations.Event;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Ode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * All that the annotations of one model say.
 *
 * @param name that of the generated class
 * @param partitioned whether the state divides into positions and momenta
 */
public record Model(
    TypeElement type,
    String name,
    Ode.Tracing tracing,
    List<String> kernels,
    StateLayout state,
    boolean partitioned,
    Equations equations,
    JacobianOptions jacobian,
    List<Conserved> invariants,
    List<Watched> events,
    Optional<ExecutableElement> dimension,
    Optional<ExecutableElement> massMatrix) {

  /** The methods from which the right-hand side comes. */
  public record Equations(
      Optional<Body> rhs,
      Optional<Body> hamiltonian,
      Optional<Body> force,
      Optional<Body> velocity,
      List<Term> parts) {
    /** Returns whether the right-hand side is the sum of the parts and nothing else. */
    public boolean isSumOfParts() {
      return rhs.isEmpty() && hamiltonian.isEmpty() && force.isEmpty();
    }

    /** Returns the methods that state the right-hand side. */
    public List<Body> sources() {
      return isSumOfParts()
          ? parts.stream().map(Term::body).toList()
          : Stream.of(rhs, hamiltonian, force, velocity).flatMap(Optional::stream).toList();
    }

    /** Returns whether the equations need a state of positions and momenta. */
    boolean isCanonical() {
      return hamiltonian.isPresent()
          || force.isPresent()
          || parts.stream().anyMatch(Term::isHamiltonian);
    }

    public boolean isHamiltonian() {
      return sources().stream().allMatch(body -> body.result() == Body.Result.NUMBER);
    }
  }

  /** A part, with its flow if the user gave one. */
  public record Term(Body body, Optional<Body> flow) {
    public boolean isHamiltonian() {
      return body.result() == Body.Result.NUMBER;
    }
  }

  /** What is declared about the Jacobian. Bandwidths are -1 if they aren't. */
  public record JacobianOptions(
      Jacobian.Mode mode,
      int lowerBandwidth,
      int upperBandwidth,
      boolean probe,
      boolean check,
      Optional<Body> byHand,
      Optional<ExecutableElement> pattern) {
    public boolean isBanded() {
      return lowerBandwidth >= 0;
    }
  }

  /** An invariant. */
  public record Conserved(Body body, boolean check) {}

  /** An event. A {@code stopCount} of 0 never stops. */
  public record Watched(
      Body body,
      Event.Direction direction,
      long stopCount,
      Event.Location location,
      Optional<Body> guard,
      Optional<Body> action) {}

  /** Returns every method that takes part in the model, the equations first. */
  public List<Body> bodies() {
    Set<Body> all = new LinkedHashSet<>(equations.sources());
    for (Term part : equations.parts) {
      all.add(part.body);
      part.flow.ifPresent(all::add);
    }
    jacobian.byHand.ifPresent(all::add);
    invariants.forEach(invariant -> all.add(invariant.body));
    for (Watched event : events) {
      all.add(event.body);
      event.guard.ifPresent(all::add);
      event.action.ifPresent(all::add);
    }
    return List.copyOf(all);
  }
}
