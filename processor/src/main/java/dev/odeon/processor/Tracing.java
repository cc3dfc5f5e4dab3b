package dev.odeon.processor;

import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Ode;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Role;
import dev.odeon.processor.read.Shape;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import dev.odeon.processor.trace.Trace;
import dev.odeon.processor.trace.Tracer;
import dev.odeon.processor.trace.Untraceable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** Traces the bodies of a model, and tells the user of those that are called through instead. */
final class Tracing {
  /** A larger state would pass the tracer's limit on operations before a body had begun. */
  private static final int MOST_VARIABLES = 50_000;

  private final Model model;
  private final Graph graph;
  private final Tracer tracer;
  private final Reporter reporter;
  private final Map<Body, Trace> traces = new LinkedHashMap<>();
  private final Map<Body, Untraceable> faults = new LinkedHashMap<>();
  private final Map<Body, Throwable> surprises = new LinkedHashMap<>();

  Tracing(Model model, Graph graph, Tracer tracer, Reporter reporter) {
    this.model = model;
    this.graph = graph;
    this.tracer = tracer;
    this.reporter = reporter;
    if (model.tracing() != Ode.Tracing.OFF) {
      traceAll();
    }
  }

  private void traceAll() {
    Optional<String> obstacle = obstacleOfSize();
    for (Body body : model.bodies()) {
      // An action that needs no record is best called: it may have any effect, and costs nothing.
      if (body.role() != Role.ACTION || allocates(body)) {
        obstacle.ifPresentOrElse(
            why -> faults.put(body, Untraceable.because(why)), () -> trace(body));
      }
      if (!faults.isEmpty() && (obstacle.isPresent() || !tracer.seesSource())) {
        return; // The other bodies would only repeat the message.
      }
    }
  }

  private Optional<String> obstacleOfSize() {
    if (model.dimension().isPresent()) {
      return Optional.of(
          "the model's size is known only at run time. Use @Ode(dimension = n) if it is a constant.");
    }
    return model.state().size() > MOST_VARIABLES
        ? Optional.of(
            "the model has more than "
                + MOST_VARIABLES
                + " variables. Nothing need change; declare the Jacobian's structure if it is sparse.")
        : Optional.empty();
  }

  private void trace(Body body) {
    try {
      traces.put(body, tracer.trace(body));
    } catch (Untraceable fault) {
      faults.put(body, fault);
    } catch (RuntimeException surprise) {
      // Bodies are read before the compiler has checked their types.
      surprises.put(body, surprise);
    }
  }

  Map<Body, Trace> traces() {
    return traces;
  }

  /** Returns the names that a body uses and that don't exist yet. */
  Stream<String> missingNames() {
    return faults.values().stream().flatMap(fault -> fault.missingName().stream());
  }

  void report() {
    faults.forEach(this::report);
    surprises.forEach(this::reportUnexpected);
    traces.forEach(this::checkEffects);
    model.equations().sources().stream()
        .filter(body -> body.result() == Body.Result.STATE)
        .findFirst()
        .ifPresent(body -> checkConstructors(body, model.state().shape()));
  }

  /** A derivative is returned in the state's own record, so it passes through its constructor. */
  private void checkConstructors(Body body, Shape shape) {
    if (shape instanceof Shape.Repeated repeated) {
      checkConstructors(body, repeated.element());
    } else if (shape instanceof Shape.Composite record) {
      tracer
          .changedComponent(record.type())
          .ifPresent(
              name ->
                  reporter.report(
                      body.method(),
                      Message.STATE_CONSTRUCTOR,
                      record.type().getSimpleName(),
                      name,
                      body.name()));
      record.components().stream()
          .map(Shape.Component::shape)
          .distinct()
          .forEach(inner -> checkConstructors(body, inner));
    }
  }

  void reportTooManyConstants() {
    report(
        model.equations().sources().get(0),
        Untraceable.because(
            "the model has more distinct constants than a class file can hold. Keep them in an array that is a field of the model."));
  }

  void reportUnexpected(Body body, Throwable fault) {
    // No warning: under -Werror that would keep the compiler from reporting the real mistake.
    report(
        body,
        "it can't be followed. If the compiler finds no mistake in it, that is a fault in Odeon: "
            + Reporter.describe(fault)
            + ".",
        Optional.empty());
  }

  private void report(Body body, Untraceable fault) {
    if (fault.isMisuse()) {
      reporter.report(body.method(), Message.BODY, body.name(), fault.explanation());
    } else {
      // The compiler reports a missing name, unless a warning under -Werror stops it first.
      report(body, fault.explanation(), cost(body).filter(any -> fault.missingName().isEmpty()));
    }
  }

  private void report(Body body, String why, Optional<String> cost) {
    ExecutableElement method = body.method();
    if (model.tracing() == Ode.Tracing.REQUIRED) {
      reporter.report(method, Message.TRACING_REQUIRED, body.name(), "tracing = REQUIRED", why);
    } else if (model.jacobian().mode() == Jacobian.Mode.SYMBOLIC
        && model.equations().sources().contains(body)) {
      reporter.report(method, Message.TRACING_REQUIRED, body.name(), "mode = SYMBOLIC", why);
    } else if (cost.isPresent()) {
      reporter.report(method, Message.CALLED_THROUGH_SLOWLY, body.name(), cost.get(), why);
    } else {
      reporter.report(method, Message.CALLED_THROUGH, body.name(), why);
    }
  }

  /** Returns what calling a body costs, if that is worth a warning. */
  private Optional<String> cost(Body body) {
    if (body.role() == Role.HAMILTONIAN
        || (body.role() == Role.PART && body.result() == Body.Result.NUMBER)) {
      return Optional.of("its forces are slow differences, good to about 11 digits");
    }
    if (allocates(body) && body.role() != Role.ACTION) {
      return Optional.of("each call makes a record");
    }
    return !tracer.seesSource() && obstacleOfSize().isEmpty()
        ? Optional.of("there are no kernels and no exact derivatives")
        : Optional.empty();
  }

  private void checkEffects(Body body, Trace trace) {
    if (body.role() != Role.PART && !trace.unwritten().isEmpty()) {
      reporter.report(body.method(), Message.UNWRITTEN, body.name(), trace.unwritten().get(0));
    }
    List<Node> values = trace.values();
    if (body.role() == Role.ACTION
        && body.result() == Body.Result.NOTHING
        && IntStream.range(0, values.size()).anyMatch(i -> !values.get(i).equals(graph.state(i)))) {
      reporter.report(
          body.method(),
          Message.BODY,
          body.name(),
          "it changes an array of a record, which is only a copy of the state. Return the record.");
    }
  }

  private boolean allocates(Body body) {
    return model.state().isRecord()
        && (body.takes(Body.Slot.STATE) || body.result() == Body.Result.STATE);
  }
}
