package dev.odeon.processor.trace;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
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
  private final Map<List<CompilationUnitTree>, Initializers> initializers = new HashMap<>();

  FieldFacts(Sources sources, TypeElement model, Elements elements) {
    this.sources = sources;
    this.visibility = new Visibility(elements, model);
    this.model = model;
    this.elements = elements;
  }

  Optional<Member> member(VariableElement field) {
    return members.computeIfAbsent(field, this::describe);
  }

  /** Returns whether an array can be taken to keep the contents with which it starts. */
  boolean isConstantArray(VariableElement field) {
    Set<Modifier> modifiers = field.getModifiers();
    return (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE))
        && staysUnchanged(field);
  }

  boolean keepsArgument(VariableElement field) {
    return initializers(field)
        .map(code -> !code.isComputed(field.getSimpleName().toString()))
        .orElse(false);
  }

  private boolean staysUnchanged(VariableElement array) {
    return sources
        .unit(Hierarchy.owner(array))
        .map(unit -> !ArrayUses.mayChange(unit, array))
        .orElse(false);
  }

  /** A constructor of the model can compute from what it passes on to a superclass. */
  private Optional<Initializers> initializers(VariableElement field) {
    TypeElement owner = Hierarchy.owner(field);
    List<TypeElement> ancestry = Hierarchy.of(Hierarchy.of(model).contains(owner) ? model : owner);
    List<CompilationUnitTree> units =
        ancestry.stream().flatMap(type -> sources.unit(type).stream()).distinct().toList();
    return sources.unit(owner).map(unit -> initializers.computeIfAbsent(units, Initializers::new));
  }

  private Optional<Member> describe(VariableElement field) {
    String name = field.getSimpleName().toString();
    boolean isStatic = field.getModifiers().contains(Modifier.STATIC);
    boolean independent = initializers(field).map(code -> !code.isEntangled(name)).orElse(false);
    Object value = field.getConstantValue();
    // The constants of a private enum may serve in a trace, as long as none is left in its result.
    if (field.getKind() == ElementKind.ENUM_CONSTANT
        || (isStatic ? visibility.sees(field) : visibility.seesMember(field))) {
      return isHidden(field)
          ? Optional.empty()
          : Optional.of(new Member(field, name, name, false, value, independent));
    }
    if (isStatic) {
      return Optional.empty();
    }
    String setter = accessor(field, method -> sets(method, name)).orElse(null);
    Optional<String> getter = accessor(field, method -> gets(method, name));
    boolean copied =
        getter.isEmpty()
            && Hierarchy.owner(field).getKind() == ElementKind.RECORD
            && initializers(field).map(code -> code.isCloned(name)).orElse(false)
            && staysUnchanged(field);
    if (copied) {
      getter =
          accessor(
              field, method -> returned(method).map(Syntax::clonedName).equals(Optional.of(name)));
    }
    return getter.map(found -> new Member(field, found + "()", setter, copied, value, independent));
  }

  private boolean isHidden(VariableElement field) {
    List<VariableElement> all =
        Hierarchy.of(model).stream()
            .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
            .toList();
    int index = all.indexOf(field);
    return index >= 0
        && !field.getModifiers().contains(Modifier.STATIC)
        && all.subList(index + 1, all.size()).stream()
            .anyMatch(other -> other.getSimpleName().equals(field.getSimpleName()));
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
    return Syntax.nameOf(tree).equals(name)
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
