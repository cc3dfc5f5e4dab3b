package dev.odeon.processor.trace;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Questions about trees that need no names resolved. */
final class Syntax {
  private Syntax() {}

  /** Returns the last word of a name, and an empty string for any other expression. */
  static String nameOf(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  /** Returns {@code a} for {@code a.clone()}, and else an empty string. */
  static String clonedName(Tree value) {
    return value instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("clone")
        ? nameOf(select.getExpression())
        : "";
  }

  /** Returns {@code a} for {@code a} and {@code a.clone()}, and else an empty string. */
  static String copiedName(Tree value) {
    return value instanceof IdentifierTree ? nameOf(value) : clonedName(value);
  }

  /** Returns {@code a} for {@code a[i][j]}, and any other expression as it is. */
  static ExpressionTree withoutIndices(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      return withoutIndices(parenthesized.getExpression());
    }
    return tree instanceof ArrayAccessTree access ? withoutIndices(access.getExpression()) : tree;
  }

  /** Returns the left side of an assignment of any kind, increments included. */
  static Optional<ExpressionTree> assigned(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return Optional.of(assignment.getVariable());
    }
    if (tree instanceof CompoundAssignmentTree assignment) {
      return Optional.of(assignment.getVariable());
    }
    return tree instanceof UnaryTree unary && Operators.isStep(unary.getKind())
        ? Optional.of(unary.getExpression())
        : Optional.empty();
  }

  /** Returns the trees of one kind within a tree, itself included. */
  static <T extends Tree> List<T> parts(Tree whole, Class<T> kind) {
    List<T> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        if (kind.isInstance(part)) {
          found.add(kind.cast(part));
        }
        return super.scan(part, null);
      }
    }.scan(whole, null);
    return found;
  }

  /** Returns the methods and constructors of some files by name. */
  static Map<String, List<MethodTree>> methods(Collection<CompilationUnitTree> units) {
    return units.stream()
        .flatMap(unit -> parts(unit, MethodTree.class).stream())
        .collect(Collectors.groupingBy(method -> method.getName().toString()));
  }

  /** Returns whether a call names no object and no class but its own. */
  static boolean isOwn(MethodInvocationTree call) {
    return !(call.getMethodSelect() instanceof MemberSelectTree select)
        || Set.of("this", "super").contains(nameOf(select.getExpression()));
  }
}
