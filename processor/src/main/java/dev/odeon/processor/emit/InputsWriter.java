package dev.odeon.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.processor.derive.ModelFields;
import dev.odeon.processor.graph.Member;
import dev.odeon.system.Inputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the access by which an integrator watches a model's inputs, and rolls them back. */
final class InputsWriter {
  private enum Pass {
    COUNT,
    READ,
    WRITE
  }

  private final Generated target;
  private final ModelFields fields;
  private final Map<TypeName, String> enumValues = new HashMap<>();

  InputsWriter(Generated target, ModelFields fields) {
    this.target = target;
    this.fields = fields;
  }

  void write() {
    if (fields.inputs().isEmpty() && fields.complete()) {
      return;
    }
    TypeSpec.Builder inputs =
        TypeSpec.classBuilder("ModelInputs")
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .addSuperinterface(Inputs.class)
            .addMethod(Generated.overriding("count", TypeName.INT).addCode(count()).build())
            .addMethod(
                Generated.overriding("read", TypeName.VOID)
                    .addParameter(long[].class, "bits")
                    .addCode(pass(Pass.READ))
                    .build())
            .addMethod(
                Generated.overriding("write", TypeName.VOID)
                    .addParameter(long[].class, "bits")
                    .addCode(pass(Pass.WRITE))
                    .build());
    if (!fields.complete()) {
      inputs.addMethod(
          Generated.overriding("isComplete", TypeName.BOOLEAN)
              .addStatement("return false")
              .build());
    }
    target.type().addType(inputs.build());
    target.offer("inputs", Inputs.class, CodeBlock.of("new ModelInputs()"));
  }

  private CodeBlock count() {
    List<Member> arrays =
        fields.inputs().stream()
            .filter(member -> member.field().asType().getKind() == TypeKind.ARRAY)
            .toList();
    int scalars = fields.inputs().size() - arrays.size();
    if (arrays.isEmpty()) {
      return CodeBlock.of("return $L;\n", scalars);
    }
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int count = $L", scalars);
    arrays.forEach(
        array -> visit(Pass.COUNT, array.field().asType(), "model." + array.getter(), 0, code));
    return code.addStatement("return count").build();
  }

  private CodeBlock pass(Pass pass) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int next = 0");
    for (Member member : fields.inputs()) {
      TypeMirror type = member.field().asType();
      String value = "model." + member.getter();
      if (pass == Pass.READ
          || type.getKind() == TypeKind.ARRAY
          || member.getter().equals(member.name())) {
        visit(pass, type, value, 0, code);
      } else if (member.setter() != null) {
        code.addStatement("model.$L($L)", member.setter(), decoded(type));
      } else {
        code.beginControlFlow("if (bits[next++] != $L)", encoded(type, value))
            .addStatement(
                "throw new $T($S)",
                IllegalStateException.class,
                "the input '"
                    + member.name()
                    + "' can't be restored; give it a setter that only assigns it, or don't make it private")
            .endControlFlow();
      }
    }
    return code.build();
  }

  private void visit(Pass pass, TypeMirror type, String value, int depth, CodeBlock.Builder code) {
    if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror element = ((ArrayType) type).getComponentType();
      if (pass == Pass.COUNT && element.getKind() != TypeKind.ARRAY) {
        code.addStatement("count += $1L == null ? 0 : $1L.length", value);
      } else {
        code.beginControlFlow(
            "for (int i$1L = 0; $2L != null && i$1L < $2L.length; i$1L++)", depth, value);
        visit(pass, element, value + "[i" + depth + "]", depth + 1, code);
        code.endControlFlow();
      }
    } else {
      code.addStatement(
          pass == Pass.READ
              ? CodeBlock.of("bits[next++] = $L", encoded(type, value))
              : CodeBlock.of("$L = $L", value, decoded(type)));
    }
  }

  private static CodeBlock encoded(TypeMirror type, String value) {
    return type.getKind().isPrimitive()
        ? Bits.toLong(type.getKind(), CodeBlock.of("$L", value))
        : CodeBlock.of("($1L == null ? -1 : $1L.ordinal())", value);
  }

  private CodeBlock decoded(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return Bits.fromLong(type.getKind(), "bits[next++]");
    }
    String values =
        enumValues.computeIfAbsent(
            TypeName.get(type),
            name ->
                target.keep(
                    ArrayTypeName.of(name), "constants", CodeBlock.of("$T.values()", name)));
    return CodeBlock.of("bits[next++] < 0 ? null : $L[(int) bits[next - 1]]", values);
  }
}
