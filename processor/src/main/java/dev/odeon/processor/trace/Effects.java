package dev.odeon.processor.trace;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.odeon.processor.read.Hierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Finds the effects that are in plain sight in a method which isn't traced. A call node may be
 * shared, repeated or left out, so such a method can't become one.
 */
final class Effects {
  private static final Pattern IMPURE =
      Pattern.compile(
          ".*\\.(random|next(Boolean|Double|Exponential|Float|Gaussian|Int|Long))"
              + "|java\\.lang\\.System\\..*"
              + "|java\\.util\\.concurrent\\.atomic\\..*And.*");

  private final Map<String, List<MethodTree>> methods;
  private final Set<MethodTree> visited = new HashSet<>();

  private Effects(CompilationUnitTree unit) {
    methods = Syntax.methods(List.of(unit));
  }

  static boolean areEvident(ExecutableElement method, Sources sources) {
    TypeElement owner = Hierarchy.owner(method);
    if (!sources.isOpen(owner)) {
      return IMPURE.matcher(owner.getQualifiedName() + "." + method.getSimpleName()).matches();
    }
    Effects effects = new Effects(sources.unit(owner).orElseThrow());
    return sources.method(method).filter(tree -> effects.occurIn(tree, true)).isPresent();
  }

  /** Only the arrays that the outermost method receives are known to outlive the call. */
  private boolean occurIn(MethodTree method, boolean outermost) {
    if (!visited.add(method) || method.getBody() == null) {
      return false;
    }
    Set<String> locals = declaredIn(method);
    Set<String> ownArrays = outermost ? declaredIn(method.getBody()) : locals;
    for (Tree part : Syntax.parts(method.getBody(), Tree.class)) {
      ExpressionTree target = Syntax.assigned(part).orElse(null);
      if (target != null
          && !(Syntax.withoutIndices(target) instanceof IdentifierTree name
              && (target instanceof ArrayAccessTree ? ownArrays : locals)
                  .contains(Syntax.nameOf(name)))) {
        return true;
      }
      if (part instanceof ExpressionStatementTree statement
          && statement.getExpression() instanceof MethodInvocationTree call
          && actsOnField(call, locals)) {
        return true;
      }
      if (part instanceof MethodInvocationTree call && occurIn(call)) {
        return true;
      }
    }
    return false;
  }

  private boolean occurIn(MethodInvocationTree call) {
    String name = Syntax.nameOf(call.getMethodSelect());
    return Syntax.isOwn(call)
        ? methods.getOrDefault(name, List.of()).stream().anyMatch(callee -> occurIn(callee, false))
        : IMPURE.matcher("." + name).matches();
  }

  /** By convention a class starts with a capital and goes on in lower case, unlike a field. */
  private static boolean actsOnField(MethodInvocationTree call, Set<String> locals) {
    if (Syntax.isOwn(call) || !(call.getMethodSelect() instanceof MemberSelectTree select)) {
      return false;
    }
    String receiver = Syntax.nameOf(select.getExpression());
    return !locals.contains(receiver) && !receiver.matches("\\p{Lu}.*\\p{Ll}.*");
  }

  private static Set<String> declaredIn(Tree code) {
    return Syntax.parts(code, VariableTree.class).stream()
        .map(variable -> variable.getName().toString())
        .collect(Collectors.toSet());
  }
}
