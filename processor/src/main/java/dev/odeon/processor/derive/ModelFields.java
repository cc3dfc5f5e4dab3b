package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Visibility;
import dev.odeon.processor.trace.Tracer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * The fields of a model as generated code can use them.
 *
 * @param inputs those that may change between advances
 * @param complete whether nothing else that is known to matter can change
 * @param parameters the doubles that can be read
 * @param constructor the fields that a constructor takes, if one makes the same model from them
 *     again
 */
public record ModelFields(
    List<Member> inputs,
    boolean complete,
    List<Member> parameters,
    Optional<List<Member>> constructor) {

  public static ModelFields of(
      Derivation derivation, Tracer tracer, ProcessingEnvironment environment) {
    Model model = derivation.model();
    Visibility visibility = new Visibility(environment.getElementUtils(), model.type());
    List<Node> read =
        Walks.cone(
            derivation.traces().values().stream()
                .flatMap(
                    trace ->
                        Stream.concat(trace.values().stream(), trace.writes().values().stream()))
                .toList());
    boolean opaque =
        !derivation.traces().keySet().containsAll(model.bodies())
            || read.stream()
                .anyMatch(
                    node ->
                        node.op() == Op.CALL
                            && node.operands().contains(derivation.graph().model()));
    Set<VariableElement> used = new HashSet<>();
    read.stream()
        .filter(node -> node.op() == Op.MEMBER)
        .forEach(node -> used.add(node.detail(Member.class).field()));
    derivation
        .traces()
        .values()
        .forEach(trace -> trace.writes().keySet().forEach(member -> used.add(member.field())));
    List<Member> inputs = new ArrayList<>();
    List<Member> parameters = new ArrayList<>();
    boolean complete = read.stream().noneMatch(ModelFields::changesOutOfSight);
    for (VariableElement field : Hierarchy.instanceFields(model.type())) {
      Optional<Member> member = tracer.member(field);
      boolean isFinal = field.getModifiers().contains(Modifier.FINAL);
      member
          .filter(present -> field.asType().getKind() == TypeKind.DOUBLE)
          .ifPresent(parameters::add);
      if ((opaque || used.contains(field))
          && (!isFinal || field.asType().getKind() == TypeKind.ARRAY)) {
        Optional<Member> input =
            member.filter(present -> !present.copied() && hasBits(field.asType(), visibility));
        input.ifPresent(inputs::add);
        complete &=
            input.isPresent()
                || (isFinal && (member.isPresent() || !hasBits(field.asType(), visibility)));
      }
    }
    return new ModelFields(
        List.copyOf(inputs),
        complete,
        List.copyOf(parameters),
        constructor(model, tracer, environment));
  }

  /** Static fields, and those of other objects, aren't watched. */
  private static boolean changesOutOfSight(Node node) {
    if (node.op() == Op.MEMBER) {
      return !node.detail(Member.class).isFinal()
          && (node.operands().isEmpty() || node.operand(0).op() != Op.MODEL);
    }
    Node array = node.op() == Op.ELEMENT ? node.operand(0) : node;
    return node.op() == Op.ELEMENT
        && !node.isFixed()
        && array.op() == Op.MEMBER
        && !array.operands().isEmpty()
        && array.operand(0).op() != Op.MODEL;
  }

  private static boolean hasBits(TypeMirror type, Visibility visibility) {
    if (type.getKind() == TypeKind.ARRAY) {
      return hasBits(((ArrayType) type).getComponentType(), visibility);
    }
    return type.getKind().isPrimitive()
        || (type instanceof DeclaredType declared
            && declared.asElement().getKind() == ElementKind.ENUM
            && visibility.sees(declared.asElement()));
  }

  /**
   * Looks for one whose parameters are named and typed like fields, in a model that never changes.
   */
  private static Optional<List<Member>> constructor(
      Model model, Tracer tracer, ProcessingEnvironment environment) {
    List<VariableElement> fields = Hierarchy.instanceFields(model.type());
    List<ExecutableElement> all = ElementFilter.constructorsIn(model.type().getEnclosedElements());
    if (!fields.stream().allMatch(field -> field.getModifiers().contains(Modifier.FINAL))) {
      return Optional.empty();
    }
    boolean isRecord = model.type().getKind() == ElementKind.RECORD;
    Visibility visibility = new Visibility(environment.getElementUtils(), model.type());
    for (ExecutableElement candidate : all) {
      List<Member> arguments =
          candidate.getParameters().stream()
              .flatMap(
                  parameter ->
                      fields.stream()
                          .filter(
                              field ->
                                  field.getSimpleName().equals(parameter.getSimpleName())
                                      && environment
                                          .getTypeUtils()
                                          .isSameType(field.asType(), parameter.asType())))
              .flatMap(field -> tracer.member(field).stream())
              .toList();
      if (arguments.size() == candidate.getParameters().size()
          && (isRecord ? arguments.size() == fields.size() : all.size() == 1)
          && visibility.seesMember(candidate)
          && candidate.getThrownTypes().isEmpty()
          && arguments.stream().allMatch(member -> tracer.keepsArgument(member.field()))) {
        return Optional.of(arguments);
      }
    }
    return Optional.empty();
  }
}
