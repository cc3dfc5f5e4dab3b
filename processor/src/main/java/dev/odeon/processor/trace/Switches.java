package dev.odeon.processor.trace;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.trace.Machine.Branch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Executes {@code switch} statements and expressions on ints and enums. */
final class Switches {
  private final Interpreter run;

  Switches(Interpreter run) {
    this.run = run;
  }

  void statement(Frame frame, SwitchTree tree) {
    Value selector = run.expressions().evaluate(frame, tree.getExpression());
    run.machine.resume(
        cases(frame, tree.getKind(), tree.getCases(), label -> matches(frame, selector, label)));
  }

  Value expression(Frame frame, SwitchExpressionTree tree) {
    Value selector = run.expressions().evaluate(frame, tree.getExpression());
    Branch before = run.machine.mark(false);
    List<Branch> yields =
        cases(frame, tree.getKind(), tree.getCases(), label -> matches(frame, selector, label));
    if (yields.stream().allMatch(branch -> branch.value() instanceof Value.Scalar)) {
      Set<ValueType> types = typesOf(yields);
      Value value = join(yields, before);
      if (Expressions.mayWiden(value)) {
        // Arms that aren't taken still have their say in the type.
        run.forTypeOnly(
            () -> {
              types.addAll(typesOf(cases(frame, tree.getKind(), tree.getCases(), this::unknown)));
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

  private List<Branch> cases(
      Frame frame,
      Tree.Kind kind,
      List<? extends CaseTree> cases,
      Function<ExpressionTree, Node> test) {
    return frame
        .within(
            kind,
            List.of(),
            target -> {
              List<List<Branch>> entries = new ArrayList<>();
              int fallback = kind == Tree.Kind.SWITCH_EXPRESSION ? cases.size() - 1 : -1;
              for (CaseTree arm : cases) {
                if (arm.getExpressions().isEmpty()) {
                  if (!arm.toString().strip().startsWith("default")) {
                    throw Untraceable.because(
                        "a switch matches a pattern. Use constants as labels.");
                  }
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
              run.machine.leave(
                  Value.NOTHING, fallback < 0 ? target.breaks() : entries.get(fallback));
              for (int i = 0; i < cases.size(); i++) {
                run.machine.resume(entries.get(i));
                arm(frame, cases.get(i), target);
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
    Value constant = run.fields().select(new Value.TypeLabel(type), FieldUses.nameOf(label));
    return Operators.node(run.operators.binary(Tree.Kind.EQUAL_TO, selector, constant));
  }

  private Node unknown(ExpressionTree label) {
    return run.graph.binary(
        Op.EQUAL, run.graph.argument("selector" + label, "selector"), run.graph.real(0));
  }
}
