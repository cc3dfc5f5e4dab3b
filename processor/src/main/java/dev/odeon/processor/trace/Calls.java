package dev.odeon.processor.trace;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.read.Exceptions;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Visibility;
import dev.odeon.processor.trace.Value.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Calls methods and constructors: inlined where their source is at hand, else as call nodes. */
final class Calls {
  private static final int DEEPEST = 64;

  private final Interpreter run;
  private final Library library;
  private final Overloads overloads;
  private final Set<ExecutableElement> opaque = new HashSet<>();
  private final Map<ExecutableElement, Boolean> effects = new HashMap<>();
  private final Deque<ExecutableElement> running = new ArrayDeque<>();

  Calls(Interpreter run) {
    this.run = run;
    library = new Library(run);
    overloads = new Overloads(run);
  }

  /** Evaluates a call; one that is {@code discarded} is made for its effect. */
  Value invoke(Frame frame, MethodInvocationTree tree, boolean discarded) {
    String name = Syntax.nameOf(tree.getMethodSelect());
    ExpressionTree qualifier =
        tree.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
    Value receiver = qualifier == null ? frame.self : run.expressions().evaluate(frame, qualifier);
    List<Value> arguments = run.expressions().evaluate(frame, tree.getArguments());
    if (receiver instanceof Value.Draft draft && (name.equals("super") || name.equals("this"))) {
      return name.equals("this") ? run.records().initialize(draft, arguments) : Value.NOTHING;
    }
    if (qualifier != null
        && receiver instanceof Value.Entries entries
        && name.equals("set")
        && arguments.size() == 3) {
      return library.setEntry(entries, arguments);
    }
    if (qualifier != null && receiver != null && Value.isArray(receiver) && name.equals("clone")) {
      return library.copyOf(receiver, library.length(receiver));
    }
    boolean direct = qualifier != null && Syntax.nameOf(qualifier).equals("super");
    List<ExecutableElement> candidates =
        qualifier == null || receiver == null
            ? unqualified(frame, name)
            : run.setting.resolver().methods(run.fields().typeOf(receiver), name);
    candidates =
        candidates.stream()
            .filter(method -> run.setting.resolver().isAccessible(method, frame))
            .toList();
    Optional<Value> utility =
        candidates.stream()
            .findFirst()
            .flatMap(method -> library.utility(Hierarchy.owner(method), name, arguments));
    if (utility.isPresent()) {
      return utility.get();
    }
    Overloads.Choice call;
    try {
      call = overloads.choose(name, candidates, arguments);
    } catch (Untraceable unresolved) {
      throw discarded ? effect(name) : unresolved;
    }
    return library.function(call).orElseGet(() -> dispatch(call, receiver, direct, discarded));
  }

  private List<ExecutableElement> unqualified(Frame frame, String name) {
    Resolver resolver = run.setting.resolver();
    return Resolver.enclosing(frame).stream()
        .map(type -> resolver.methods(type, name))
        .filter(methods -> !methods.isEmpty())
        .findFirst()
        .orElseGet(
            () ->
                ElementFilter.methodsIn(resolver.imports(frame, name)).stream()
                    .distinct()
                    .toList());
  }

  /** Reads a component of a record through its accessor. */
  Value component(Value record, RecordComponentElement component) {
    return dispatch(new Overloads.Choice(component.getAccessor(), List.of()), record, false, false);
  }

  private Value dispatch(
      Overloads.Choice call, @Nullable Value receiver, boolean direct, boolean discarded) {
    if (run.typingOnly) {
      return run.placeholder(call.method().getReturnType());
    }
    Value self = call.method().getModifiers().contains(Modifier.STATIC) ? null : receiver;
    if (self instanceof Value.Choice choice) {
      return run.machine.branch(
          choice.condition(),
          () -> dispatch(call, choice.ifTrue(), direct, discarded),
          () -> dispatch(call, choice.ifFalse(), direct, discarded));
    }
    Optional<Value> ofEnum = Enums.call(run, call.method(), self);
    if (ofEnum.isPresent()) {
      return ofEnum.get();
    }
    ExecutableElement method = self == null || direct ? call.method() : target(call.method(), self);
    Sources sources = run.setting.sources();
    Optional<VariableElement> component =
        self == null ? Optional.empty() : implicitlyRead(method, self);
    if (component.isPresent()) {
      return run.fields().read(self, component.get());
    }
    Function<Untraceable, Value> asNode =
        fault -> {
          if (effects.computeIfAbsent(method, key -> Effects.areEvident(key, sources))) {
            throw Untraceable.impure(
                "it calls '"
                    + method.getSimpleName()
                    + "', which has an effect. Keep the equations free of effects.");
          }
          return callNode(call, self, direct, discarded, fault);
        };
    if (opaque.contains(method)
        || !sources.isOpen(Hierarchy.owner(method))
        || sources.method(method).isEmpty()
        || (self != null && !direct && isInDoubt(method, self))) {
      return asNode.apply(
          Untraceable.because(
              "it calls '"
                  + method.getSimpleName()
                  + "', which can't be seen into, and which doesn't take and return primitives in plain sight. Use a loop in its place, or move it into the model's file if it is yours."));
    }
    // A recursion that can't be unrolled becomes one call, at its top.
    if (running.contains(method)) {
      return inline(method, self, call.arguments());
    }
    return run.attempt(
        () -> inline(method, self, call.arguments()),
        fault -> {
          Value node = asNode.apply(fault);
          opaque.add(method);
          return node;
        });
  }

  private ExecutableElement target(ExecutableElement method, Value self) {
    TypeElement type = Value.isModel(self) ? run.setting.model().type() : run.fields().typeOf(self);
    if (!run.types.isSubtype(
        run.types.erasure(type.asType()), run.types.erasure(Hierarchy.owner(method).asType()))) {
      throw Untraceable.because(
          "it calls '"
              + method.getSimpleName()
              + "' on an enclosing object. Make the class static.");
    }
    return Hierarchy.implementation(method, type, run.setting.elements());
  }

  /**
   * The generated class refuses a subclass of the model, so only other objects are in doubt: a
   * subclass may override their methods, or hide the fields that an inherited one reads.
   */
  private boolean isInDoubt(ExecutableElement method, Value self) {
    TypeElement type = run.fields().typeOf(self);
    return self instanceof Reference
        && !Value.isModel(self)
        && (!type.equals(Hierarchy.owner(method))
            || (!type.getModifiers().contains(Modifier.FINAL)
                && Collections.disjoint(
                    method.getModifiers(), Set.of(Modifier.FINAL, Modifier.PRIVATE))));
  }

  /** Returns the field that an accessor without a body in the source returns. */
  private Optional<VariableElement> implicitlyRead(ExecutableElement method, Value self) {
    TypeElement owner = Hierarchy.owner(method);
    boolean plain = run.setting.sources().isOpen(owner) || !(self instanceof Reference);
    return owner.getKind() == ElementKind.RECORD
            && plain
            && method.getParameters().isEmpty()
            && run.setting.sources().method(method).isEmpty()
        ? run.setting
            .resolver()
            .field(owner, method.getSimpleName().toString())
            .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        : Optional.empty();
  }

  private Value callNode(
      Overloads.Choice call,
      @Nullable Value self,
      boolean direct,
      boolean discarded,
      Untraceable otherwise) {
    ExecutableElement method = call.method();
    if (discarded && !run.setting.sources().isOpen(Hierarchy.owner(method))) {
      throw effect(method.getSimpleName());
    }
    if (discarded) {
      throw otherwise.asImpure();
    }
    Visibility visibility = run.setting.visibility();
    if (direct
        || run.mode != Interpreter.Mode.FUNCTION
        || !method.getReturnType().getKind().isPrimitive()
        || !(self == null
            ? visibility.sees(method)
            : visibility.seesMember(method)
                && (Value.isModel(self) || visibility.sees(run.fields().typeOf(self))))
        || Exceptions.checked(method, run.setting.elements(), run.types).isPresent()) {
      throw otherwise;
    }
    // Generated code passes the model with its own type, which might choose another overload.
    if (call.arguments().stream()
        .anyMatch(
            argument ->
                Value.isModel(argument)
                    && !run.fields().typeOf(argument).equals(run.setting.model().type()))) {
      throw otherwise;
    }
    List<Node> operands = new ArrayList<>();
    for (Value value : Stream.concat(Stream.ofNullable(self), call.arguments().stream()).toList()) {
      if (run.fields().atRunTime(value) instanceof Reference reference) {
        operands.add(reference.node());
      } else if (value instanceof Value.Scalar scalar) {
        operands.add(scalar.node());
      } else {
        throw otherwise;
      }
    }
    Value result = run.guarded(Op.CALL, method.getReturnType(), operands, method);
    run.graph.name(Operators.node(result), method.getSimpleName().toString());
    return result;
  }

  private static Untraceable effect(CharSequence name) {
    return Untraceable.impure(
        "it calls '" + name + "' for its effect. Keep the method free of effects.");
  }

  /** Runs the body of a method whose source is at hand. */
  Value inline(ExecutableElement method, @Nullable Value self, List<Value> arguments) {
    return inline(method, self, arguments, frame -> {});
  }

  /** Runs it, and then {@code atEnd} while its parameters are still in scope. */
  Value inline(
      ExecutableElement method,
      @Nullable Value self,
      List<Value> arguments,
      Consumer<Frame> atEnd) {
    if (running.size() >= DEEPEST) {
      throw Untraceable.because(
          "calls nest more than "
              + DEEPEST
              + " deep. End the recursion by a constant, or write a loop.");
    }
    MethodTree tree = run.setting.sources().method(method).orElseThrow();
    Frame frame = run.setting.sources().frame(method, self);
    frame.returnType = method.getReturnType();
    Machine.Branch before = run.machine.mark(false);
    running.push(method);
    try {
      frame.scoped(
          () -> {
            for (int i = 0; i < arguments.size(); i++) {
              frame.declare(
                  tree.getParameters().get(i).getName().toString(),
                  method.getParameters().get(i).asType(),
                  arguments.get(i));
            }
            run.statements().execute(frame, tree.getBody());
            if (run.machine.isLive()) {
              atEnd.accept(frame);
            }
          });
    } finally {
      running.pop();
    }
    Value result = run.machine.resume(frame.returns);
    run.machine.restorePath(before);
    return result;
  }
}
