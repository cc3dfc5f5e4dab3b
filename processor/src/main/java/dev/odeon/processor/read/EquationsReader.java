package dev.odeon.processor.read;

import dev.odeon.annotations.Flow;
import dev.odeon.annotations.Force;
import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Part;
import dev.odeon.annotations.Rhs;
import dev.odeon.annotations.Velocity;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Reads the methods from which a model's right-hand side comes. */
final class EquationsReader {
  private final TypeElement model;
  private final AnnotatedMethods methods;
  private final Reporter reporter;

  EquationsReader(TypeElement model, AnnotatedMethods methods, Reporter reporter) {
    this.model = model;
    this.methods = methods;
    this.reporter = reporter;
  }

  Model.Equations read() {
    Optional<Body> rhs = methods.body(Rhs.class, Role.RHS);
    Optional<Body> hamiltonian = methods.body(Hamiltonian.class, Role.HAMILTONIAN);
    Optional<Body> force = methods.body(Force.class, Role.FORCE);
    Optional<Body> velocity = methods.body(Velocity.class, Role.VELOCITY);
    List<Body> wholes = Stream.of(rhs, hamiltonian, force).flatMap(Optional::stream).toList();
    for (int i = 1; i < wholes.size(); i++) {
      reporter.report(
          wholes.get(i).method(),
          Message.EQUATIONS_TWICE,
          wholes.get(i).role().annotation(),
          wholes.get(0).role().annotation(),
          wholes.get(0).name());
    }
    if (velocity.isPresent() && methods.single(Force.class).isEmpty()) {
      reporter.report(velocity.get().method(), Message.NO_FORCE);
    } else if (Stream.of(Rhs.class, Hamiltonian.class, Force.class, Part.class)
        .allMatch(annotation -> methods.with(annotation).isEmpty())) {
      reporter.report(model, Message.NO_EQUATIONS, model.getSimpleName());
    }
    return new Model.Equations(rhs, hamiltonian, force, velocity, parts());
  }

  private List<Model.Term> parts() {
    List<Body> parts =
        methods.with(Part.class).keySet().stream()
            .flatMap(method -> methods.body(method, Role.PART).stream())
            .toList();
    Map<String, Body> flows =
        methods.byTarget(Flow.class, Role.FLOW, Part.class, flow -> List.of(flow.value()));
    return parts.stream()
        .map(body -> new Model.Term(body, Optional.ofNullable(flows.get(body.name()))))
        .toList();
  }
}
