package dev.odeon.processor.trace;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One running method: its class, its receiver, its variables and where its jumps wait. */
final class Frame {
  /** A statement that a jump can leave. */
  record Target(
      Tree.Kind kind,
      List<String> labels,
      List<Machine.Branch> breaks,
      List<Machine.Branch> continues) {}

  final TypeElement type;
  final CompilationUnitTree unit;
  final @Nullable Value self;
  final List<Machine.Branch> returns = new ArrayList<>();
  final Deque<Target> targets = new ArrayDeque<>();
  private final List<Cell> variables = new ArrayList<>();
  @Nullable TypeMirror returnType;

  Frame(TypeElement type, CompilationUnitTree unit, @Nullable Value self) {
    this.type = type;
    this.unit = unit;
    this.self = self;
  }

  Cell declare(String name, TypeMirror declared, @Nullable Value initial) {
    Cell cell = new Cell(declared, initial);
    cell.name = name;
    variables.add(cell);
    return cell;
  }

  @Nullable Cell variable(String name) {
    for (int i = variables.size() - 1; i >= 0; i--) {
      if (name.equals(variables.get(i).name)) {
        return variables.get(i);
      }
    }
    return null;
  }

  /** Runs code whose variables end with it. */
  void scoped(Runnable code) {
    int outer = variables.size();
    try {
      code.run();
    } finally {
      while (variables.size() > outer) {
        variables.remove(variables.size() - 1).outOfScope = true;
      }
    }
  }

  /** Runs code that jumps may leave, and returns where they wait. */
  Target within(Tree.Kind kind, List<String> labels, Consumer<Target> code) {
    Target target = new Target(kind, labels, new ArrayList<>(), new ArrayList<>());
    targets.push(target);
    try {
      scoped(() -> code.accept(target));
    } finally {
      targets.pop();
    }
    return target;
  }
}
