package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.odeon.annotations.Event;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.trace.Trace;
import dev.odeon.system.Trigger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes a model's events as triggers. */
final class EventWriter {
  private final Generated target;
  private final Functions functions;
  private final Map<Body, CodeBlock> actions = new HashMap<>();

  EventWriter(Generated target, Functions functions) {
    this.target = target;
    this.functions = functions;
  }

  void write() {
    target.offerAll(
        "events", Trigger.class, target.model().events().stream().map(this::trigger).toList());
  }

  private CodeBlock trigger(Model.Watched event) {
    Body body = event.body();
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$T.$L($S, $L)",
                Trigger.class,
                body.result() == Body.Result.TRUTH ? "onTrue" : "onZero",
                body.name(),
                functions.scalar(body));
    if (event.direction() != Event.Direction.ANY) {
      code.add("$Z.$L()", event.direction().name().toLowerCase(Locale.ROOT));
    }
    if (event.stopCount() > 0) {
      code.add("$Z.stopAfter($LL)", event.stopCount());
    }
    if (event.location() != Event.Location.BRENT) {
      code.add("$Z.locatedBy($T.$L)", Trigger.Location.class, event.location());
    }
    Node rate = target.derivation().rates().get(body);
    // The derived rate takes lagged states to stand still.
    if (rate != null && body.lags().isEmpty()) {
      code.add("$Z.withRate($L)", functions.scalar(body.name() + "Rate", rate));
    }
    event.guard().ifPresent(guard -> code.add("$Z.onlyIf($L)", functions.scalar(guard)));
    event
        .action()
        .ifPresent(
            action -> code.add("$Z.then($L)", actions.computeIfAbsent(action, this::action)));
    return code.build();
  }

  private CodeBlock action(Body body) {
    MethodSpec.Builder head = functions.head(body.name());
    Optional<Trace> trace = target.derivation().trace(body);
    if (trace.isEmpty()) {
      return functions.add(
          head.addStatement(
              body.result() == Body.Result.STATE ? "pack($L, state)" : "$L",
              functions.call(body, "state")));
    }
    List<Routine.Store> stores = new ArrayList<>();
    List<Node> values = trace.get().values();
    for (int i = 0; body.result() == Body.Result.STATE && i < values.size(); i++) {
      if (!values.get(i).equals(target.graph().state(i))) {
        stores.add(
            Routine.Store.of("state[" + i + "]", values.get(i))
                .remarking(target.model().state().name(i)));
      }
    }
    trace.get().writes().forEach((member, value) -> stores.add(assignment(member, value)));
    return functions.add(head, new Routine(stores, Optional.empty(), true));
  }

  private static Routine.Store assignment(Member input, Node value) {
    return input.getter().equals(input.name())
        ? Routine.Store.of("model." + input.name(), value)
        : new Routine.Store("model." + input.setter() + "(", value, ")", "");
  }
}
