package dev.odeon.processor.trace;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Visibility;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds what a name means, by the rules of the Java Language Specification, section 6.5. */
final class Resolver {
  private record Query(TypeElement type, String name) {}

  private final Elements elements;
  private final Types types;
  private final Map<Query, List<Element>> members = new HashMap<>();
  private final Map<Query, Optional<TypeElement>> typeNames = new HashMap<>();
  private final Map<Query, List<Element>> imported = new HashMap<>();

  Resolver(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  Optional<VariableElement> field(TypeElement type, String name) {
    return ElementFilter.fieldsIn(members(type, name)).stream().findFirst();
  }

  Optional<TypeElement> memberType(TypeElement type, String name) {
    return ElementFilter.typesIn(members(type, name)).stream().findFirst();
  }

  /** Returns the methods of a name, without those that are overridden or hidden. */
  List<ExecutableElement> methods(TypeElement type, String name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(members(type, name))) {
      if (found.stream()
          .noneMatch(
              nearer ->
                  types.isSubsignature(
                          (ExecutableType) nearer.asType(), (ExecutableType) method.asType())
                      || elements.overrides(nearer, method, type))) {
        found.add(method);
      }
    }
    return found;
  }

  /** Returns the frame's type and those around it. */
  static List<TypeElement> enclosing(Frame frame) {
    List<TypeElement> chain = new ArrayList<>();
    for (Element type = frame.type;
        type instanceof TypeElement found;
        type = type.getEnclosingElement()) {
      chain.add(found);
    }
    return chain;
  }

  /** Returns the static members that the file imports under a name, single imports first. */
  List<Element> imports(Frame frame, String name) {
    return imported.computeIfAbsent(
        new Query(frame.type, name),
        query -> {
          List<Element> found = new ArrayList<>();
          for (String wanted : List.of(name, "*")) {
            for (String owner : importedFrom(frame, wanted, true)) {
              qualified(owner)
                  .ifPresent(
                      type ->
                          members(type, name).stream()
                              .filter(
                                  member ->
                                      member.getModifiers().contains(Modifier.STATIC)
                                          && isAccessible(member, frame))
                              .forEach(found::add));
            }
          }
          return found;
        });
  }

  /** Returns whether the frame's code may name a member; a protected one is presumed so. */
  boolean isAccessible(Element member, Frame frame) {
    Set<Modifier> modifiers = member.getModifiers();
    if (modifiers.contains(Modifier.PRIVATE)) {
      List<TypeElement> chain = enclosing(frame);
      Element top = member;
      while (top.getEnclosingElement() instanceof TypeElement outer) {
        top = outer;
      }
      return top.equals(chain.get(chain.size() - 1));
    }
    return isInherited(member, frame.type);
  }

  Optional<TypeElement> type(Frame frame, String name) {
    return typeNames.computeIfAbsent(new Query(frame.type, name), query -> findType(frame, name));
  }

  private Optional<TypeElement> findType(Frame frame, String name) {
    List<Supplier<Optional<TypeElement>>> places = new ArrayList<>();
    enclosing(frame).forEach(type -> places.add(() -> memberType(type, name)));
    for (boolean isStatic : List.of(false, true)) {
      importedFrom(frame, name, isStatic)
          .forEach(owner -> places.add(() -> qualified(owner + "." + name)));
    }
    PackageElement home = elements.getPackageOf(frame.type);
    places.add(() -> qualified(home.isUnnamed() ? name : home.getQualifiedName() + "." + name));
    for (boolean isStatic : List.of(false, true)) {
      importedFrom(frame, "*", isStatic)
          .forEach(
              owner ->
                  places.add(
                      () ->
                          qualified(owner + "." + name).filter(type -> isAccessible(type, frame))));
    }
    places.add(() -> qualified("java.lang." + name));
    return places.stream().map(Supplier::get).flatMap(Optional::stream).findFirst();
  }

  Optional<TypeElement> qualified(String name) {
    return Optional.ofNullable(elements.getTypeElement(name));
  }

  /** Returns the type that a declaration or a cast names. */
  TypeMirror mirror(Frame frame, Tree tree) {
    if (tree instanceof PrimitiveTypeTree primitive) {
      return types.getPrimitiveType(primitive.getPrimitiveTypeKind());
    }
    if (tree instanceof ArrayTypeTree array) {
      return types.getArrayType(mirror(frame, array.getType()));
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return mirror(frame, annotated.getUnderlyingType());
    }
    return named(frame, tree)
        .map(TypeElement::asType)
        .orElseThrow(
            () ->
                Untraceable.because(
                    "it uses the type "
                        + tree
                        + ". Keep to primitives, arrays and records without type parameters."));
  }

  private Optional<TypeElement> named(Frame frame, Tree tree) {
    if (tree instanceof IdentifierTree identifier) {
      return type(frame, identifier.getName().toString());
    }
    if (tree instanceof MemberSelectTree select) {
      return named(frame, select.getExpression())
          .flatMap(outer -> memberType(outer, select.getIdentifier().toString()))
          .or(() -> qualified(dotted(tree)));
    }
    return Optional.empty();
  }

  private static List<String> importedFrom(Frame frame, String name, boolean isStatic) {
    List<String> owners = new ArrayList<>();
    for (ImportTree line : frame.unit.getImports()) {
      if (line.isStatic() == isStatic
          && line.getQualifiedIdentifier() instanceof MemberSelectTree select
          && select.getIdentifier().contentEquals(name)) {
        owners.add(dotted(select.getExpression()));
      }
    }
    return owners;
  }

  /** Unlike {@code toString}, doesn't escape letters outside of ASCII. */
  private static String dotted(Tree name) {
    if (name instanceof MemberSelectTree select) {
      return dotted(select.getExpression()) + "." + select.getIdentifier();
    }
    return name instanceof IdentifierTree identifier ? identifier.getName().toString() : "?";
  }

  private List<Element> members(TypeElement type, String name) {
    return members.computeIfAbsent(
        new Query(type, name),
        query -> {
          List<TypeElement> owners = new ArrayList<>(Hierarchy.of(type));
          Collections.reverse(owners);
          List<Element> found = new ArrayList<>();
          for (TypeElement owner : owners) {
            for (Element member : owner.getEnclosedElements()) {
              boolean staticOfInterface =
                  owner.getKind().isInterface()
                      && member.getKind() == ElementKind.METHOD
                      && member.getModifiers().contains(Modifier.STATIC);
              if (member.getSimpleName().contentEquals(name)
                  && (owner.equals(type) || (isInherited(member, type) && !staticOfInterface))) {
                found.add(member);
              }
            }
          }
          return found;
        });
  }

  private boolean isInherited(Element member, TypeElement heir) {
    return member.getModifiers().contains(Modifier.PROTECTED)
        || new Visibility(elements, heir).seesMember(member);
  }
}
