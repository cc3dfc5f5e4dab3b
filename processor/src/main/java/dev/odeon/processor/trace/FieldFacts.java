package dev.odeon.processor.trace;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Visibility;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Works out how generated code can reach a field. */
final class FieldFacts {
  private final Sources sources;
  private final Visibility visibility;
  private final TypeElement model;
  private final Elements elements;
  private final Map<VariableElement, Optional<Member>> members = new HashMap<>();
  private final Map<CompilationUnitTree, FieldUses> uses = new HashMap<>();

  FieldFacts(Sources sources, TypeElement model, Elements elements) {
    this.sources = sources;
    this.visibility = new Visibility(elements, model);
    this.model = model;
    this.elements = elements;
  }

  Optional<Member> member(VariableElement field) {
    return members.computeIfAbsent(field, this::describe);
  }

  /** Returns whether an array can be taken to hold what its initializer lists, for ever. */
  boolean isConstantArray(VariableElement field) {
    Set<Modifier> modifiers = field.getModifiers();
    return (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE))
        && sources.initializer(field).orElse(null) instanceof NewArrayTree array
        && array.getInitializers() != null
        && !usesOf(field)
            .map(file -> file.mayChange(field.getSimpleName().toString()))
            .orElse(true);
  }

  boolean keepsArgument(VariableElement field) {
    return usesOf(field)
        .map(file -> !file.isComputed(field.getSimpleName().toString()))
        .orElse(false);
  }

  private Optional<FieldUses> usesOf(VariableElement field) {
    return sources
        .unit(Hierarchy.owner(field))
        .map(unit -> uses.computeIfAbsent(unit, FieldUses::new));
  }

  private Optional<Member> describe(VariableElement field) {
    String name = field.getSimpleName().toString();
    boolean isStatic = field.getModifiers().contains(Modifier.STATIC);
    boolean independent = usesOf(field).map(file -> !file.isEntangled(name)).orElse(false);
    Object value = field.getConstantValue();
    if (isStatic ? visibility.sees(field) : visibility.seesMember(field)) {
      return isHidden(field)
          ? Optional.empty()
          : Optional.of(new Member(field, name, name, false, length(field), value, independent));
    }
    if (isStatic) {
      return Optional.empty();
    }
    String setter = accessor(field, method -> sets(method, name)).orElse(null);
    Optional<String> getter = accessor(field, method -> gets(method, name));
    boolean copied =
        getter.isEmpty()
            && Hierarchy.owner(field).getKind() == ElementKind.RECORD
            && usesOf(field)
                .map(file -> file.isCopied(name) && !file.mayChange(name))
                .orElse(false);
    if (copied) {
      getter =
          accessor(
              field,
              method -> returned(method).map(FieldUses::clonedName).equals(Optional.of(name)));
    }
    return getter.map(
        found ->
            new Member(field, found + "()", setter, copied, length(field), value, independent));
  }

  private boolean isHidden(VariableElement field) {
    List<VariableElement> all = Hierarchy.instanceFields(model);
    int index = all.indexOf(field);
    return index >= 0
        && all.subList(index + 1, all.size()).stream()
            .anyMatch(other -> other.getSimpleName().equals(field.getSimpleName()));
  }

  private int length(VariableElement field) {
    if (field.getModifiers().contains(Modifier.FINAL)
        && sources.isOpen(Hierarchy.owner(field))
        && sources.initializer(field).orElse(null) instanceof NewArrayTree array) {
      if (array.getInitializers() != null) {
        return array.getInitializers().size();
      }
      if (array.getDimensions().get(0) instanceof LiteralTree literal
          && literal.getValue() instanceof Integer size) {
        return size;
      }
    }
    return -1;
  }

  private Optional<String> accessor(VariableElement field, Predicate<ExecutableElement> fits) {
    return ElementFilter.methodsIn(Hierarchy.owner(field).getEnclosedElements()).stream()
        .filter(
            method ->
                visibility.seesMember(method)
                    && method.getThrownTypes().isEmpty()
                    && !method.getModifiers().contains(Modifier.STATIC))
        .filter(
            method -> {
              TypeMirror type =
                  method.getParameters().isEmpty()
                      ? method.getReturnType()
                      : method.getParameters().get(0).asType();
              return type.getKind() == field.asType().getKind();
            })
        .filter(fits)
        .filter(method -> Hierarchy.implementation(method, model, elements).equals(method))
        .map(method -> method.getSimpleName().toString())
        .findFirst();
  }

  private boolean gets(ExecutableElement method, String name) {
    Element owner = Hierarchy.owner(method);
    if (owner.getKind() == ElementKind.RECORD
        && sources.isOpen(owner)
        && sources.method(method).isEmpty()) {
      return method.getSimpleName().contentEquals(name) && method.getParameters().isEmpty();
    }
    return returned(method).filter(value -> isOwnField(value, name)).isPresent();
  }

  private boolean sets(ExecutableElement method, String name) {
    return method.getParameters().size() == 1
        && onlyStatement(method).orElse(null) instanceof ExpressionStatementTree statement
        && statement.getExpression() instanceof AssignmentTree assignment
        && isOwnField(assignment.getVariable(), name)
        && assignment.getExpression() instanceof IdentifierTree value
        && value.getName().equals(method.getParameters().get(0).getSimpleName());
  }

  private static boolean isOwnField(ExpressionTree tree, String name) {
    return FieldUses.nameOf(tree).equals(name)
        && (!(tree instanceof MemberSelectTree select)
            || (select.getExpression() instanceof IdentifierTree self
                && self.getName().contentEquals("this")));
  }

  private Optional<ExpressionTree> returned(ExecutableElement method) {
    return method.getParameters().isEmpty()
            && onlyStatement(method).orElse(null) instanceof ReturnTree statement
        ? Optional.ofNullable(statement.getExpression())
        : Optional.empty();
  }

  private Optional<StatementTree> onlyStatement(ExecutableElement method) {
    return sources
        .method(method)
        .map(tree -> tree.getBody().getStatements())
        .filter(statements -> statements.size() == 1)
        .map(statements -> statements.get(0));
  }
}
