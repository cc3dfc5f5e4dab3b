package dev.odeon.processor.trace;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a source file can change the elements of an array. It follows the array by name
 * into local variables and the file's own methods; anywhere else that it goes, it may be written.
 */
final class ArrayUses {
  private static final Pattern READER =
      Pattern.compile(
          "(java\\.util\\.)?Arrays\\.(binarySearch|copyOf|copyOfRange|equals|hashCode|stream|toString)");

  /** A variable within some code, and how many indices lead from it to an element. */
  private record Alias(Tree scope, String name, int dimensions) {}

  private final CompilationUnitTree unit;
  private final Map<String, List<MethodTree>> methods;
  private final Set<Alias> followed = new HashSet<>();

  private ArrayUses(CompilationUnitTree unit) {
    this.unit = unit;
    methods = Syntax.methods(List.of(unit));
  }

  static boolean mayChange(CompilationUnitTree unit, VariableElement field) {
    int dimensions = 0;
    for (TypeMirror type = field.asType();
        type.getKind() == TypeKind.ARRAY;
        type = ((ArrayType) type).getComponentType()) {
      dimensions++;
    }
    return new ArrayUses(unit).mayChange(unit, field.getSimpleName().toString(), dimensions);
  }

  private boolean mayChange(Tree scope, String name, int dimensions) {
    if (dimensions == 0 || !followed.add(new Alias(scope, name, dimensions))) {
      return false;
    }
    List<TreePath> uses = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        if (part != null && Syntax.nameOf(part).equals(name)) {
          uses.add(new TreePath(getCurrentPath(), part));
        }
        return super.scan(part, null);
      }
    }.scan(TreePath.getPath(unit, scope), null);
    return uses.stream().anyMatch(use -> mayChange(use, dimensions));
  }

  /** Judges an expression whose value is the array, one of its rows, or at 0 an element. */
  private boolean mayChange(TreePath path, int dimensions) {
    Tree use = path.getLeaf();
    TreePath outer = path.getParentPath();
    Tree user = outer.getLeaf();
    if (Syntax.assigned(user).filter(use::equals).isPresent()) {
      return Syntax.nameOf(use).isEmpty();
    }
    if (user instanceof ParenthesizedTree || user instanceof ConditionalExpressionTree) {
      return mayChange(outer, dimensions);
    }
    if (dimensions == 0 || user instanceof BinaryTree) {
      return false;
    }
    if (user instanceof ArrayAccessTree access) {
      return access.getExpression().equals(use) && mayChange(outer, dimensions - 1);
    }
    if (user instanceof MemberSelectTree select) {
      return select.getIdentifier().contentEquals("clone") && dimensions > 1;
    }
    if (user instanceof EnhancedForLoopTree loop) {
      return mayChange(loop, loop.getVariable().getName().toString(), dimensions - 1);
    }
    if (user instanceof VariableTree variable) {
      Tree scope = outer.getParentPath().getLeaf();
      return !(scope instanceof BlockTree)
          || mayChange(scope, variable.getName().toString(), dimensions);
    }
    return !(user instanceof MethodInvocationTree call)
        || mayChangeArgument(outer, call, use, dimensions);
  }

  private boolean mayChangeArgument(
      TreePath path, MethodInvocationTree call, Tree argument, int dimensions) {
    int position = call.getArguments().indexOf(argument);
    String name = Syntax.nameOf(call.getMethodSelect());
    if (position < 0) {
      return false;
    }
    if (name.equals("requireNonNull")) {
      return !(path.getParentPath().getLeaf() instanceof ExpressionStatementTree)
          && mayChange(path, dimensions);
    }
    if (READER.matcher(call.getMethodSelect().toString()).matches()
        || (name.equals("arraycopy") && position == 0)) {
      return dimensions > 1;
    }
    List<MethodTree> callees =
        methods.getOrDefault(name, List.of()).stream()
            .filter(method -> method.getParameters().size() == call.getArguments().size())
            .toList();
    return !Syntax.isOwn(call)
        || callees.isEmpty()
        || callees.stream()
            .anyMatch(
                method ->
                    method.getBody() == null
                        || mayChange(
                            method,
                            method.getParameters().get(position).getName().toString(),
                            dimensions));
  }
}
