package dev.odeon.processor.trace;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import dev.odeon.processor.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Executes statements. Loops unroll, and a jump waits at its target for the other branches. */
final class Statements {
  private final Interpreter run;

  Statements(Interpreter run) {
    this.run = run;
  }

  static Untraceable unsupported(Tree tree) {
    String construct = tree.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return Untraceable.because(
        "it uses '"
            + construct
            + "', which isn't traced. Move that into a pure method of primitives that isn't private.");
  }

  void execute(Frame frame, List<? extends StatementTree> statements) {
    for (StatementTree statement : statements) {
      execute(frame, statement);
    }
  }

  Value execute(Frame frame, @Nullable StatementTree tree) {
    if (tree != null && run.machine.isLive()) {
      try {
        run.spend(1);
        dispatch(frame, tree, List.of());
      } catch (Untraceable fault) {
        throw fault.at(run.setting.sources().line(frame, tree));
      }
    }
    return Value.NOTHING;
  }

  private void dispatch(Frame frame, StatementTree tree, List<String> labels) {
    switch (tree.getKind()) {
      case EMPTY_STATEMENT, ASSERT -> {}
      case BLOCK -> frame.scoped(() -> execute(frame, ((BlockTree) tree).getStatements()));
      case VARIABLE -> declare(frame, (VariableTree) tree);
      case EXPRESSION_STATEMENT -> discard(frame, ((ExpressionStatementTree) tree).getExpression());
      case IF -> branch(frame, (IfTree) tree);
      case RETURN -> leave(frame, ((ReturnTree) tree).getExpression());
      case BREAK ->
          run.machine.leave(
              Value.NOTHING, target(frame, ((BreakTree) tree).getLabel(), true).breaks());
      case CONTINUE ->
          run.machine.leave(
              Value.NOTHING, target(frame, ((ContinueTree) tree).getLabel(), false).continues());
      case YIELD -> new Switches(run).give(frame, ((YieldTree) tree).getValue());
      case THROW -> fail(tree);
      case SWITCH -> new Switches(run).statement(frame, (SwitchTree) tree);
      case LABELED_STATEMENT -> labelled(frame, (LabeledStatementTree) tree, labels);
      case FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP, ENHANCED_FOR_LOOP ->
          run.machine.resume(
              frame
                  .within(Tree.Kind.FOR_LOOP, labels, target -> loop(frame, tree, target))
                  .breaks());
      default -> throw unsupported(tree);
    }
  }

  private void fail(StatementTree tree) {
    if (!run.typingOnly) {
      throw unsupported(tree);
    }
    run.machine.leave(Value.NOTHING, new ArrayList<>());
  }

  void discard(Frame frame, ExpressionTree tree) {
    if (tree instanceof MethodInvocationTree call) {
      run.calls().invoke(frame, call, true);
    } else {
      run.expressions().evaluate(frame, tree);
    }
  }

  private void declare(Frame frame, VariableTree tree) {
    ExpressionTree initializer = tree.getInitializer();
    if (tree.getType() == null) {
      bind(frame, tree, run.expressions().evaluate(frame, initializer));
    } else if (initializer == null) {
      frame.declare(
          tree.getName().toString(), run.setting.resolver().mirror(frame, tree.getType()), null);
    } else {
      bind(
          frame,
          tree,
          run.expressions()
              .initializer(
                  frame, initializer, run.setting.resolver().mirror(frame, tree.getType())));
    }
  }

  private void bind(Frame frame, VariableTree tree, Value value) {
    TypeMirror type =
        tree.getType() == null
            ? run.operators.typeOf(value)
            : run.setting.resolver().mirror(frame, tree.getType());
    Value converted = value instanceof Value.Unusable ? value : run.operators.convert(value, type);
    run.machine.named(frame.declare(tree.getName().toString(), type, converted), converted);
  }

  private void branch(Frame frame, IfTree tree) {
    run.machine.branch(
        run.expressions().scalar(frame, tree.getCondition()),
        () -> execute(frame, tree.getThenStatement()),
        () -> execute(frame, tree.getElseStatement()));
  }

  private void leave(Frame frame, @Nullable ExpressionTree result) {
    Value value =
        result == null || frame.returnType == null
            ? Value.NOTHING
            : run.operators.convert(run.expressions().evaluate(frame, result), frame.returnType);
    run.machine.leave(value, frame.returns);
  }

  private static Frame.Target target(Frame frame, @Nullable CharSequence label, boolean isBreak) {
    return frame.targets.stream()
        .filter(
            target ->
                label == null
                    ? target.kind() == Tree.Kind.FOR_LOOP
                        || (isBreak && target.kind() == Tree.Kind.SWITCH)
                    : target.labels().contains(label.toString()))
        .findFirst()
        .orElseThrow(() -> Untraceable.because("a jump has no target. Mend it."));
  }

  private void labelled(Frame frame, LabeledStatementTree tree, List<String> outer) {
    List<String> labels =
        Stream.concat(outer.stream(), Stream.of(tree.getLabel().toString())).toList();
    run.machine.resume(
        frame
            .within(tree.getKind(), labels, target -> dispatch(frame, tree.getStatement(), labels))
            .breaks());
  }

  private void loop(Frame frame, StatementTree tree, Frame.Target target) {
    if (tree instanceof ForLoopTree loop) {
      execute(frame, loop.getInitializer());
      while (goesOn(frame, loop.getCondition(), target)) {
        pass(frame, loop.getStatement(), target);
        execute(frame, loop.getUpdate());
      }
    } else if (tree instanceof WhileLoopTree loop) {
      while (goesOn(frame, loop.getCondition(), target)) {
        pass(frame, loop.getStatement(), target);
      }
    } else if (tree instanceof DoWhileLoopTree loop) {
      do {
        pass(frame, loop.getStatement(), target);
      } while (goesOn(frame, loop.getCondition(), target));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      Value array = run.expressions().evaluate(frame, loop.getExpression());
      int length =
          ArrayValues.constant(run.arrays().length(array), "goes through something whose length");
      for (int i = 0; i < length && run.machine.isLive(); i++) {
        Value element = run.arrays().read(array, run.graph.constant(i));
        frame.scoped(
            () -> {
              bind(frame, loop.getVariable(), element);
              pass(frame, loop.getStatement(), target);
            });
      }
    }
  }

  private void pass(Frame frame, StatementTree body, Frame.Target target) {
    execute(frame, body);
    run.machine.resume(target.continues());
  }

  private boolean goesOn(Frame frame, @Nullable ExpressionTree test, Frame.Target target) {
    if (test != null && run.machine.isLive()) {
      Node condition = run.expressions().scalar(frame, test);
      Tree bare =
          test instanceof ParenthesizedTree parenthesized ? parenthesized.getExpression() : test;
      // One side of && may yet end the loop, as in "i < 20 && error > 1e-12".
      if (!condition.isConstant() && bare.getKind() != Tree.Kind.CONDITIONAL_AND) {
        throw Untraceable.because(
            "the bound of a loop isn't a constant. Use a literal, a constant field or the length of a state's array.");
      }
      run.machine.leaveUnless(condition, target.breaks());
    }
    return run.machine.isLive();
  }
}
