package dev.odeon.processor;

import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Ode;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Role;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import dev.odeon.processor.trace.Trace;
import dev.odeon.processor.trace.Tracer;
import dev.odeon.processor.trace.Untraceable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Traces the bodies of a model, and tells the user of those that are called through instead. */
final class Tracing {
  private final Model model;
  private final Tracer tracer;
  private final Map<Body, Trace> traces = new LinkedHashMap<>();
  private final Map<Body, Untraceable> faults = new LinkedHashMap<>();

  Tracing(Model model, Tracer tracer) {
    this.model = model;
    this.tracer = tracer;
    for (Body body : model.bodies()) {
      // An action that needs no record is best called: it may have any effect, and costs nothing.
      boolean wanted =
          model.tracing() != Ode.Tracing.OFF && (body.role() != Role.ACTION || allocates(body));
      try {
        if (wanted && model.dimension().isPresent()) {
          throw Untraceable.because(
              "the model's size is known only at run time. Use @Ode(dimension = n) if it is a constant.");
        } else if (wanted) {
          traces.put(body, tracer.trace(body));
        }
      } catch (Untraceable fault) {
        faults.put(body, fault);
      }
    }
  }

  Map<Body, Trace> traces() {
    return traces;
  }

  /** Returns the names that a body uses and that don't exist yet. */
  Stream<String> missingNames() {
    return faults.values().stream().flatMap(fault -> fault.missingName().stream());
  }

  void report(Reporter reporter) {
    if (model.tracing() == Ode.Tracing.OFF && model.jacobian().mode() == Jacobian.Mode.SYMBOLIC) {
      reporter.report(model.type(), Message.CONFLICT, "tracing = OFF", "mode = SYMBOLIC");
    }
    boolean oneCause = model.dimension().isPresent() || !tracer.seesSource();
    faults.entrySet().stream()
        .limit(oneCause ? 1 : faults.size())
        .forEach(entry -> report(reporter, entry.getKey(), entry.getValue()));
    traces.forEach(
        (body, trace) -> {
          if (body.role() != Role.PART && !trace.unwritten().isEmpty()) {
            reporter.report(
                body.method(), Message.UNWRITTEN, body.name(), trace.unwritten().get(0));
          }
        });
  }

  private void report(Reporter reporter, Body body, Untraceable fault) {
    boolean isEquation = model.equations().sources().contains(body);
    String why = fault.explanation();
    if (fault.isMisuse()) {
      reporter.report(body.method(), Message.BODY, body.name(), why);
    } else if (model.tracing() == Ode.Tracing.REQUIRED
        || (isEquation && model.jacobian().mode() == Jacobian.Mode.SYMBOLIC)) {
      reporter.report(
          body.method(),
          Message.TRACING_REQUIRED,
          body.name(),
          model.tracing() == Ode.Tracing.REQUIRED ? "tracing = REQUIRED" : "mode = SYMBOLIC",
          why);
    } else if (body.result() == Body.Result.NUMBER && (isEquation || body.role() == Role.PART)) {
      reporter.report(
          body.method(),
          Message.CALLED_THROUGH_SLOWLY,
          body.name(),
          "so its forces are slow differences, good to about 11 digits",
          why);
    } else if (allocates(body) && body.role() != Role.ACTION) {
      reporter.report(
          body.method(),
          Message.CALLED_THROUGH_SLOWLY,
          body.name(),
          "so each call makes a record",
          why);
    } else if (!tracer.seesSource() && model.dimension().isEmpty()) {
      reporter.report(
          body.method(),
          Message.CALLED_THROUGH_SLOWLY,
          body.name(),
          "so there are no kernels and no exact derivatives",
          why);
    } else {
      reporter.report(body.method(), Message.CALLED_THROUGH, body.name(), why);
    }
  }

  private boolean allocates(Body body) {
    return model.state().isRecord()
        && (body.takes(Body.Slot.STATE) || body.result() == Body.Result.STATE);
  }
}
