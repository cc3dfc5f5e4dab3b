package dev.odeon.processor.trace;

import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.read.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The methods of the JDK, and of Odeon, whose meaning the tracer knows. */
final class Library {
  private static final Pattern THROWING = Pattern.compile(".*(Exact|Div|Mod)|clamp");

  private final Interpreter run;

  Library(Interpreter run) {
    this.run = run;
  }

  /** Returns what a static method does to arrays and records, if that is known. */
  Optional<Value> utility(TypeElement owner, String name, List<Value> x) {
    return switch (owner.getQualifiedName() + "." + name + "/" + x.size()) {
      case "java.util.Arrays.fill/2" ->
          Optional.of(
              copy(index -> x.get(1), x.get(0), run.operators.constant(0), length(x.get(0))));
      case "java.util.Arrays.fill/4" ->
          Optional.of(
              copy(index -> x.get(3), x.get(0), x.get(1), whole(x.get(2)) - whole(x.get(1))));
      case "java.lang.System.arraycopy/5" ->
          Optional.of(
              copy(
                  index -> element(x.get(0), whole(x.get(1)) + index),
                  x.get(2),
                  x.get(3),
                  whole(x.get(4))));
      case "java.util.Arrays.copyOf/2" -> Optional.of(copyOf(x.get(0), whole(x.get(1))));
      case "java.util.Arrays.copyOfRange/3" ->
          Optional.of(range(x.get(0), whole(x.get(1)), whole(x.get(2))));
      case "java.util.Objects.requireNonNull/1", "java.util.Objects.requireNonNull/2" ->
          Optional.of(x.get(0))
              .filter(value -> value instanceof Value.Cells || value instanceof Value.Aggregate);
      default -> Optional.empty();
    };
  }

  Value copyOf(Value array, int length) {
    return range(array, 0, length);
  }

  private Value range(Value array, int from, int to) {
    Value copy =
        run.arrays()
            .allocate(run.arrays().elementType(array), List.of(run.graph.constant(to - from)));
    copy(
        index -> element(array, from + index),
        copy,
        run.operators.constant(0),
        Math.min(to, length(array)) - from);
    return copy;
  }

  int length(Value array) {
    return ArrayValues.constant(run.arrays().length(array), "copies an array whose length");
  }

  /** Does {@code entries.set(row, column, value)}. */
  Value setEntry(Value.Entries entries, List<Value> x) {
    int row = whole(x.get(0));
    int column = whole(x.get(1));
    int n = entries.dimension();
    int index = row < 0 || row >= n || column < 0 || column >= n ? -1 : row * n + column;
    return run.arrays().write(entries.cells(), run.graph.constant(index), x.get(2));
  }

  /** Returns a function of {@code Math} or its like as a node. */
  Optional<Value> function(Overloads.Choice call) {
    String name = call.method().getSimpleName().toString();
    Class<?> owner =
        switch (Hierarchy.owner(call.method()).getQualifiedName().toString()) {
          case "java.lang.Math" -> Math.class;
          case "java.lang.StrictMath" -> StrictMath.class;
          case "java.lang.Integer", "java.lang.Long", "java.lang.Float" ->
              name.equals("min") || name.equals("max") ? Math.class : null;
          case "java.lang.Double" ->
              name.equals("min") || name.equals("max")
                  ? Math.class
                  : name.startsWith("is") ? Double.class : null;
          default -> null;
        };
    if (owner == null || !call.method().getModifiers().contains(Modifier.STATIC)) {
      return Optional.empty();
    }
    if (name.equals("random")) {
      throw Untraceable.impure(
          "it draws a random number. Draw it outside of the equations, into an input.");
    }
    List<Node> operands = call.arguments().stream().map(Operators::node).toList();
    if (owner == Math.class && name.equals("pow") && operands.get(1).is(2)) {
      // The same bits, since both are correctly rounded.
      return Optional.of(
          new Value.Scalar(run.graph.binary(Op.MULTIPLY, operands.get(0), operands.get(0))));
    }
    Node guard = THROWING.matcher(name).matches() ? run.machine.guard() : null;
    return Optional.of(
        new Value.Scalar(
            run.graph.make(
                Op.FUNCTION,
                Operators.valueType(call.method().getReturnType()),
                operands,
                new KnownFunction(owner, name),
                guard)));
  }

  private Value copy(IntFunction<Value> source, Value target, Value offset, int count) {
    if (count < 0) {
      throw Untraceable.because("it copies or fills " + count + " elements. Mend that.");
    }
    run.spend(count);
    List<Value> values = IntStream.range(0, count).mapToObj(source).toList();
    for (int i = 0; i < count; i++) {
      run.arrays().write(target, run.graph.constant(whole(offset) + i), values.get(i));
    }
    return Value.NOTHING;
  }

  private Value element(Value array, int index) {
    return run.arrays().read(array, run.graph.constant(index));
  }

  private static int whole(Value value) {
    return ArrayValues.constant(Operators.node(value), "passes an index or a length that");
  }
}
