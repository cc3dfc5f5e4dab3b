package dev.odeon.processor.trace;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.trace.Machine.Branch;
import dev.odeon.processor.trace.Value.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Executes {@code switch} statements and expressions on ints and enums. */
final class Switches {
  private static final KnownFunction NOT_NULL = new KnownFunction(Objects.class, "requireNonNull");

  private final Interpreter run;

  Switches(Interpreter run) {
    this.run = run;
  }

  void statement(Frame frame, SwitchTree tree) {
    run.machine.resume(taken(frame, tree.getKind(), tree.getExpression(), tree.getCases()));
  }

  Value expression(Frame frame, SwitchExpressionTree tree) {
    Branch before = run.machine.mark(false);
    List<Branch> yields = taken(frame, tree.getKind(), tree.getExpression(), tree.getCases());
    if (yields.stream().allMatch(branch -> branch.value() instanceof Value.Scalar)) {
      Set<ValueType> types = typesOf(yields);
      Value value = join(yields, before);
      if (Expressions.mayWiden(value)) {
        // Arms that aren't taken still have their say in the type.
        run.forTypeOnly(
            () -> {
              types.addAll(
                  typesOf(cases(frame, tree.getKind(), tree.getCases(), this::unknown, false)));
              return Value.NOTHING;
            });
      }
      if (types.contains(ValueType.FLOAT) && types.size() > 1) {
        throw Untraceable.because(
            "a switch mixes float with other numbers. Give its arms one type.");
      }
      return new Value.Scalar(run.graph.cast(Operators.node(value), Collections.max(types)));
    }
    return join(yields, before);
  }

  void give(Frame frame, ExpressionTree result) {
    Frame.Target target =
        frame.targets.stream()
            .filter(candidate -> candidate.kind() == Tree.Kind.SWITCH_EXPRESSION)
            .findFirst()
            .orElseThrow();
    run.machine.leave(run.expressions().evaluate(frame, result), target.breaks());
  }

  private Value join(List<Branch> yields, Branch before) {
    Value value = run.machine.resume(yields);
    run.machine.restorePath(before);
    return value;
  }

  private static Set<ValueType> typesOf(List<Branch> yields) {
    return yields.stream()
        .map(branch -> Operators.node(branch.value()).type())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Runs the arms that can be taken, and returns the branches that leave the switch. */
  private List<Branch> taken(
      Frame frame, Tree.Kind kind, ExpressionTree selection, List<? extends CaseTree> arms) {
    Value selector = checked(run.expressions().evaluate(frame, selection));
    long labels = arms.stream().mapToLong(arm -> arm.getExpressions().size()).sum();
    boolean covered =
        !(selector instanceof Value.Scalar)
            && labels > 0
            && labels == Enums.constants(run.fields().typeOf(selector)).size();
    return cases(frame, kind, arms, label -> matches(frame, selector, label), covered);
  }

  /** A switch on null throws; it doesn't take the default. */
  private Value checked(Value selector) {
    if (selector instanceof Value.Choice choice) {
      return new Value.Choice(
          choice.condition(), checked(choice.ifTrue()), checked(choice.ifFalse()));
    }
    return selector instanceof Reference object && Enums.constant(selector).isEmpty()
        ? new Reference(
            run.graph.make(Op.FUNCTION, ValueType.OBJECT, List.of(object.node()), NOT_NULL, null),
            object.type())
        : selector;
  }

  /** Where the labels cover every value, the last of them needs no test and a default is dead. */
  private List<Branch> cases(
      Frame frame,
      Tree.Kind kind,
      List<? extends CaseTree> arms,
      Function<ExpressionTree, Node> test,
      boolean covered) {
    int fallback = kind == Tree.Kind.SWITCH_EXPRESSION ? arms.size() - 1 : -1;
    List<List<Branch>> entries = new ArrayList<>();
    for (CaseTree arm : arms) {
      boolean isDefault = arm.getExpressions().isEmpty();
      if (isDefault && !arm.toString().strip().startsWith("default")) {
        throw Untraceable.because("a switch matches a pattern. Use constants as labels.");
      }
      if (covered != isDefault) {
        fallback = entries.size();
      }
      Node chosen = run.graph.constant(false);
      for (ExpressionTree label : arm.getExpressions()) {
        chosen = run.graph.binary(Op.OR, chosen, test.apply(label));
      }
      List<Branch> entry = new ArrayList<>();
      run.machine.leaveUnless(run.graph.not(chosen), entry);
      entries.add(entry);
    }
    List<Branch> unmatched = new ArrayList<>();
    run.machine.leave(Value.NOTHING, fallback < 0 ? unmatched : entries.get(fallback));
    return frame
        .within(
            kind,
            List.of(),
            target -> {
              target.breaks().addAll(unmatched);
              for (int i = 0; i < arms.size(); i++) {
                run.machine.resume(entries.get(i));
                arm(frame, arms.get(i), target);
              }
            })
        .breaks();
  }

  private void arm(Frame frame, CaseTree arm, Frame.Target target) {
    if (arm.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      // A variable that is declared in one arm is in scope in the next, even if that is jumped to.
      for (StatementTree statement : arm.getStatements()) {
        if (!run.machine.isLive() && statement instanceof VariableTree variable) {
          TypeMirror type =
              variable.getType() == null
                  ? run.types.getNullType()
                  : run.setting.resolver().mirror(frame, variable.getType());
          frame.declare(variable.getName().toString(), type, null);
        }
        run.statements().execute(frame, statement);
      }
    } else if (run.machine.isLive()) {
      if (arm.getBody() instanceof StatementTree statement) {
        run.statements().execute(frame, statement);
      } else if (target.kind() == Tree.Kind.SWITCH_EXPRESSION) {
        give(frame, (ExpressionTree) arm.getBody());
      } else {
        run.statements().discard(frame, (ExpressionTree) arm.getBody());
      }
      run.machine.leave(Value.NOTHING, target.breaks());
    }
  }

  private Node matches(Frame frame, Value selector, ExpressionTree label) {
    if (!run.machine.isLive()) {
      return run.graph.constant(false);
    }
    if (selector instanceof Value.Scalar) {
      return Operators.node(
          run.operators.binary(
              Tree.Kind.EQUAL_TO, selector, run.expressions().evaluate(frame, label)));
    }
    TypeElement type = run.fields().typeOf(selector);
    if (type.getKind() != ElementKind.ENUM) {
      throw Untraceable.because(
          "it switches on a " + type.getSimpleName() + ". Use an int or an enum.");
    }
    Value constant = run.fields().select(new Value.TypeLabel(type), Syntax.nameOf(label));
    return Operators.node(run.operators.binary(Tree.Kind.EQUAL_TO, selector, constant));
  }

  private Node unknown(ExpressionTree label) {
    return run.graph.binary(
        Op.EQUAL, run.graph.argument("selector" + label, "selector"), run.graph.real(0));
  }
}
