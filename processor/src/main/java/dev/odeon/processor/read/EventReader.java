package dev.odeon.processor.read;

import dev.odeon.annotations.Event;
import dev.odeon.annotations.OnEvent;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** Reads a model's events, with their guards and actions. */
final class EventReader {
  private final AnnotatedMethods methods;
  private final Reporter reporter;

  EventReader(AnnotatedMethods methods, Reporter reporter) {
    this.methods = methods;
    this.reporter = reporter;
  }

  List<Model.Watched> read() {
    Map<String, Body> actions =
        methods.byTarget(OnEvent.class, Role.ACTION, Event.class, on -> List.of(on.value()));
    return methods.with(Event.class).entrySet().stream()
        .flatMap(entry -> event(entry.getKey(), entry.getValue(), actions).stream())
        .toList();
  }

  private Optional<Model.Watched> event(
      ExecutableElement method, Event event, Map<String, Body> actions) {
    if (event.stopAfter() < 0) {
      reporter.report(
          method,
          Message.OPTION,
          "stopAfter is " + event.stopAfter() + ". Give a count of 1 or more");
    } else if (event.stop() && event.stopAfter() > 1) {
      reporter.report(method, Message.CONFLICT, "stop = true", "stopAfter = " + event.stopAfter());
    }
    Optional<Body> guard =
        event.guard().isEmpty() ? Optional.empty() : guard(method, event.guard());
    return methods
        .body(method, Role.EVENT)
        .map(
            body ->
                new Model.Watched(
                    body,
                    event.direction(),
                    event.stop() ? 1 : event.stopAfter(),
                    event.location(),
                    guard,
                    Optional.ofNullable(actions.get(body.name()))));
  }

  private Optional<Body> guard(ExecutableElement event, String name) {
    List<ExecutableElement> conditions = methods.conditions();
    List<ExecutableElement> named =
        conditions.stream().filter(method -> method.getSimpleName().contentEquals(name)).toList();
    if (named.isEmpty()) {
      reporter.unknownName(event, "boolean method", name, AnnotatedMethods.names(conditions));
      return Optional.empty();
    }
    if (named.size() > 1) {
      reporter.report(named.get(1), Message.OVERLOADED, name, "a guard");
      return Optional.empty();
    }
    return methods.body(named.get(0), Role.GUARD);
  }
}
