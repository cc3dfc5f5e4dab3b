package dev.odeon.processor.trace;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * How constructors and initializers tie the fields of some files to each other, judged by names
 * alone. A derivative by one field that leaves out another computed from it would be wrong.
 */
final class Initializers {
  private final Map<String, List<MethodTree>> methods;
  private final Set<String> fields = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<Tree> visited = new HashSet<>();

  /** For each name, the names that hold the same value. */
  private final Map<String, Set<String>> copies = new HashMap<>();

  private final Set<String> entangled = new HashSet<>();
  private final Set<String> computed = new HashSet<>();
  private final Set<String> cloned = new HashSet<>();

  Initializers(Collection<CompilationUnitTree> units) {
    methods = Syntax.methods(units);
    List<Tree> members = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      Syntax.parts(unit, ClassTree.class).forEach(type -> members.addAll(type.getMembers()));
      Syntax.parts(unit, VariableTree.class).stream()
          .filter(variable -> !isStatic(variable))
          .forEach(variable -> variables.add(variable.getName().toString()));
    }
    members.removeIf(member -> member instanceof ClassTree || isStatic(member));
    for (Tree member : members) {
      if (member instanceof VariableTree field) {
        fields.add(field.getName().toString());
      }
    }
    members.stream()
        .filter(
            member ->
                !(member instanceof MethodTree method) || method.getName().contentEquals("<init>"))
        .forEach(this::visit);
  }

  /** Returns whether a field is initialized from other values, or others from it. */
  boolean isEntangled(String field) {
    Set<String> same = copiesOf(field);
    return !Collections.disjoint(same, entangled)
        || same.stream().filter(fields::contains).count() > 1;
  }

  /** Returns whether a field may hold another value than the parameter of its name. */
  boolean isComputed(String field) {
    return computed.contains(field);
  }

  /** Returns whether a constructor keeps a copy of the array that it is given. */
  boolean isCloned(String array) {
    return cloned.contains(array);
  }

  private static boolean isStatic(Tree member) {
    return member instanceof VariableTree variable
        ? variable.getModifiers().getFlags().contains(Modifier.STATIC)
        : member instanceof BlockTree block && block.isStatic();
  }

  private void visit(Tree code) {
    if (!visited.add(code)) {
      return;
    }
    for (Tree part : Syntax.parts(code, Tree.class)) {
      if (part instanceof VariableTree variable && variable.getInitializer() != null) {
        assign(variable.getName().toString(), variable.getInitializer());
      } else if (part instanceof AssignmentTree assignment
          && !Syntax.nameOf(assignment.getVariable()).isEmpty()) {
        assign(Syntax.nameOf(assignment.getVariable()), assignment.getExpression());
      } else if (part instanceof ExpressionStatementTree statement
          && statement.getExpression() instanceof MethodInvocationTree call) {
        perform(call);
      } else {
        Syntax.assigned(part)
            .ifPresent(target -> compute(Syntax.nameOf(Syntax.withoutIndices(target)), part));
      }
    }
  }

  /** A call whose result is unused either checks its arguments or puts them somewhere. */
  private void perform(MethodInvocationTree call) {
    String name = Syntax.nameOf(call.getMethodSelect());
    List<? extends ExpressionTree> arguments = call.getArguments();
    boolean delegates = name.equals("this") || name.equals("super");
    if (Syntax.isOwn(call)) {
      for (MethodTree callee : methods.getOrDefault(delegates ? "<init>" : name, List.of())) {
        if (callee.getParameters().size() == arguments.size()) {
          for (int i = 0; i < arguments.size(); i++) {
            assign(callee.getParameters().get(i).getName().toString(), arguments.get(i));
          }
          visit(callee);
        }
      }
    }
    Set<String> involved = mentioned(call, new HashSet<>());
    if (!Syntax.isOwn(call) && involved.size() > 1) {
      entangled.addAll(involved);
    }
  }

  private void assign(String name, ExpressionTree value) {
    String source = Syntax.copiedName(value);
    if (!variables.contains(source)) {
      compute(name, value);
      return;
    }
    if (!source.equals(name) && fields.contains(source) && fields.contains(name)) {
      computed.add(name);
    }
    if (name.equals(Syntax.clonedName(value))) {
      cloned.add(name);
    }
    Set<String> same = new HashSet<>(copiesOf(name));
    same.addAll(copiesOf(source));
    same.forEach(copy -> copies.put(copy, same));
  }

  private void compute(String name, Tree value) {
    Set<String> sources = mentioned(value, new HashSet<>());
    if (!sources.isEmpty()) {
      computed.add(name);
      entangled.add(name);
      entangled.addAll(sources);
    }
  }

  private Set<String> copiesOf(String name) {
    return copies.getOrDefault(name, Set.of(name));
  }

  /** Returns the variables that code reads, by way of the files' methods too. */
  private Set<String> mentioned(Tree code, Set<Tree> seen) {
    Set<String> names = new HashSet<>();
    for (ExpressionTree part : Syntax.parts(code, ExpressionTree.class)) {
      if (variables.contains(Syntax.nameOf(part))) {
        names.add(Syntax.nameOf(part));
      }
      List<? extends ExpressionTree> arguments =
          part instanceof NewClassTree creation ? creation.getArguments() : List.of();
      String callee =
          part instanceof MemberReferenceTree reference ? reference.getName().toString() : "";
      if (part instanceof MethodInvocationTree call) {
        arguments = call.getArguments();
        callee = Syntax.nameOf(call.getMethodSelect());
      }
      if (arguments.stream().anyMatch(argument -> Syntax.nameOf(argument).equals("this"))) {
        names.addAll(fields);
      }
      methods.getOrDefault(callee, List.of()).stream()
          .filter(seen::add)
          .forEach(method -> names.addAll(mentioned(method, seen)));
    }
    return names;
  }
}
