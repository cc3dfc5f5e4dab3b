package dev.odeon.processor.trace;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a source file does with the fields of a name, judged by the name alone. */
final class FieldUses extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Set<String> WRITERS =
      Set.of("fill", "setAll", "parallelSetAll", "sort", "arraycopy");

  private final Set<String> changed = new HashSet<>();
  private final Set<String> entangled = new HashSet<>();
  private final Set<String> computed = new HashSet<>();
  private final Set<String> copied = new HashSet<>();
  private boolean initializing;
  private boolean inMethod;

  FieldUses(CompilationUnitTree unit) {
    scan(unit, null);
  }

  /** Returns whether the elements of an array may be written, here or through an alias. */
  boolean mayChange(String array) {
    return changed.contains(array);
  }

  /** Returns whether a field is initialized from other values, or others from it. */
  boolean isEntangled(String field) {
    return entangled.contains(field);
  }

  /** Returns whether a field is initialized from other values. */
  boolean isComputed(String field) {
    return computed.contains(field);
  }

  /** Returns whether a constructor keeps a copy of the array that it is given. */
  boolean isCopied(String array) {
    return copied.contains(array);
  }

  @Override
  public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
    boolean wasInitializing = initializing;
    boolean wasInMethod = inMethod;
    for (Tree member : type.getMembers()) {
      inMethod = member instanceof MethodTree;
      initializing =
          !(member instanceof MethodTree method) || method.getName().contentEquals("<init>");
      scan(member, null);
    }
    initializing = wasInitializing;
    inMethod = wasInMethod;
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    if (variable.getInitializer() != null) {
      initialized(variable.getName().toString(), variable.getInitializer());
      if (!inMethod) {
        changed.add(nameOf(variable.getInitializer()));
      }
    }
    return super.visitVariable(variable, null);
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
    written(assignment.getVariable());
    initialized(nameOf(assignment.getVariable()), assignment.getExpression());
    return super.visitAssignment(assignment, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree assignment, @Nullable Void unused) {
    written(assignment.getVariable());
    if (initializing) {
      computed.add(nameOf(assignment.getVariable()));
      entangled.addAll(mentioned(assignment));
    }
    return super.visitCompoundAssignment(assignment, null);
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree unary, @Nullable Void unused) {
    if (Operators.isStep(unary.getKind())) {
      written(unary.getExpression());
    }
    return super.visitUnary(unary, null);
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree statement, @Nullable Void unused) {
    if (statement.getExpression() != null) {
      changed.add(nameOf(statement.getExpression()));
    }
    return super.visitReturn(statement, null);
  }

  /** A call whose result is unused is made for its effect, perhaps on an argument. */
  @Override
  public @Nullable Void visitExpressionStatement(
      ExpressionStatementTree statement, @Nullable Void unused) {
    if (statement.getExpression() instanceof MethodInvocationTree call) {
      String name = nameOf(call.getMethodSelect());
      List<? extends ExpressionTree> arguments = call.getArguments();
      boolean copies = name.equals("arraycopy") && !arguments.isEmpty();
      if (initializing || WRITERS.contains(name)) {
        arguments
            .subList(copies ? 1 : 0, arguments.size())
            .forEach(argument -> changed.add(root(argument)));
      }
      if (initializing && (name.equals("this") || name.equals("super"))) {
        arguments.stream()
            .filter(argument -> nameOf(argument).isEmpty())
            .forEach(argument -> entangled.addAll(mentioned(argument)));
      }
    }
    return super.visitExpressionStatement(statement, null);
  }

  private void written(ExpressionTree target) {
    if (target instanceof ArrayAccessTree) {
      changed.add(root(target));
    }
  }

  private void initialized(String name, ExpressionTree value) {
    if (!initializing) {
      return;
    }
    if (name.equals(clonedName(value))) {
      copied.add(name);
    } else if (!(value instanceof IdentifierTree identifier
            && (identifier.getName().contentEquals(name) || inMethod))
        && !mentioned(value).isEmpty()) {
      computed.add(name);
      entangled.add(name);
      entangled.addAll(mentioned(value));
    }
  }

  /** Returns {@code a} for {@code a.clone()}, and else an empty string. */
  static String clonedName(ExpressionTree value) {
    return value instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("clone")
        ? nameOf(select.getExpression())
        : "";
  }

  /** Returns the last word of a name, and an empty string for any other expression. */
  static String nameOf(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  private static String root(ExpressionTree tree) {
    return tree instanceof ArrayAccessTree access ? root(access.getExpression()) : nameOf(tree);
  }

  private static Set<String> mentioned(Tree tree) {
    Set<String> names = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        if (part != null && !nameOf(part).isEmpty()) {
          names.add(nameOf(part));
        }
        return super.scan(part, null);
      }
    }.scan(tree, null);
    return names;
  }
}
