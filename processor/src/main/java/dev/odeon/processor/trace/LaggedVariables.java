package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Lag;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.StateLayout;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import javax.lang.model.element.VariableElement;

/** Makes the variables of a body's lagged states, one parameter after another. */
final class LaggedVariables {
  private final Graph graph;
  private final StateLayout state;
  private final Iterator<String> arrays;
  private final Iterator<? extends VariableElement> parameters;

  LaggedVariables(Graph graph, Model model, Body body) {
    this.graph = graph;
    state = model.state();
    arrays = Lag.arrays(model, body);
    List<? extends VariableElement> all = body.method().getParameters();
    parameters = all.listIterator(Math.max(0, body.parameters().indexOf(Body.Slot.PAST)));
  }

  /** Returns the variables of the next lagged state, by index. No derivative is taken by them. */
  IntFunction<Node> next() {
    String array = arrays.next();
    String name = parameters.next().getSimpleName().toString();
    return index -> {
      Node variable = graph.argument(array + "[" + index + "]", "lagged");
      return state.isRecord() ? graph.name(variable, name + "." + state.name(index)) : variable;
    };
  }
}
