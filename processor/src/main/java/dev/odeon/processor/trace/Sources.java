package dev.odeon.processor.trace;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.odeon.processor.read.Hierarchy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The trees of declarations, and which of them may be translated. */
final class Sources {
  private final Trees trees;
  private final TypeElement model;
  private final List<TypeElement> ancestry;
  private final Map<Element, Optional<Tree>> declarations = new HashMap<>();
  private final Map<Element, Optional<CompilationUnitTree>> units = new HashMap<>();

  Sources(Trees trees, TypeElement model) {
    this.trees = trees;
    this.model = model;
    this.ancestry = Hierarchy.of(model);
  }

  Optional<CompilationUnitTree> unit(Element type) {
    return units.computeIfAbsent(
        type, key -> Optional.ofNullable(trees.getPath(key)).map(TreePath::getCompilationUnit));
  }

  Optional<Tree> declaration(Element element) {
    return declarations.computeIfAbsent(element, key -> Optional.ofNullable(trees.getTree(key)));
  }

  /** Returns a method's tree, if it has a body in the source. */
  Optional<MethodTree> method(ExecutableElement method) {
    return declaration(method)
        .filter(MethodTree.class::isInstance)
        .map(MethodTree.class::cast)
        .filter(tree -> tree.getBody() != null);
  }

  Optional<ExpressionTree> initializer(VariableElement field) {
    return declaration(field)
        .filter(VariableTree.class::isInstance)
        .map(tree -> ((VariableTree) tree).getInitializer());
  }

  /**
   * Returns whether the code of a type may be copied. An incremental build can change another file
   * without regenerating the model, so that is kept to what could not be called instead:
   * superclasses and records.
   */
  boolean isOpen(Element type) {
    Optional<CompilationUnitTree> unit = unit(type);
    return unit.isPresent()
        && (type.getKind() == ElementKind.RECORD
            || ancestry.stream().anyMatch(owner -> unit(owner).equals(unit)));
  }

  /** Returns the frame in which the code of an open type runs. */
  Frame frame(Element member, @Nullable Value self) {
    TypeElement owner = Hierarchy.owner(member);
    return new Frame(owner, unit(owner).orElseThrow(), self);
  }

  String line(Frame frame, Tree tree) {
    long position = trees.getSourcePositions().getStartPosition(frame.unit, tree);
    LineMap lines = frame.unit.getLineMap();
    String line =
        "line "
            + (position < 0 || lines == null ? "?" : Long.toString(lines.getLineNumber(position)));
    return unit(model).equals(Optional.of(frame.unit))
        ? line
        : line + " of " + frame.type.getSimpleName();
  }
}
