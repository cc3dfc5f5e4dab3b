package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Shape;
import dev.odeon.processor.read.StateLayout;
import dev.odeon.spi.Adapters;
import dev.odeon.spi.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the size of the state, its names, and the conversions between it and an array. */
final class StateWriter {
  private final Generated target;
  private final StateLayout state;
  private final TypeName type;

  StateWriter(Generated target) {
    this.target = target;
    state = target.model().state();
    type = TypeName.get(state.type());
  }

  void write() {
    Model model = target.model();
    String size =
        model
            .dimension()
            .map(
                method ->
                    target.keep(
                        TypeName.INT,
                        "size",
                        CodeBlock.of(
                            "$T.dimension($L, $L)",
                            Adapters.class,
                            target.call(method, CodeBlock.of("")),
                            model.partitioned())))
            .orElse(Integer.toString(state.size()));
    target
        .type()
        .addMethod(
            Generated.overriding("dimension", TypeName.INT)
                .addStatement("return $L", size)
                .build());
    CodeBlock.Builder pack = CodeBlock.builder();
    pack(state.shape(), "state", "state", "", 0, 0, pack);
    target
        .type()
        .addMethod(
            Generated.overriding("pack", TypeName.VOID)
                .addParameter(type, "state")
                .addParameter(double[].class, "out")
                .addCode(pack.build())
                .build());
    target
        .type()
        .addMethod(
            Generated.overriding("unpack", type)
                .addParameter(double[].class, "state")
                .addStatement("return $L", unpack(state.shape(), "", 0, 0))
                .build());
    if (state.isRecord()) {
      target
          .type()
          .addType(
              TypeSpec.classBuilder("VariableNames")
                  .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                  .addField(
                      FieldSpec.builder(
                              ParameterizedTypeName.get(List.class, String.class),
                              "ALL",
                              Modifier.STATIC,
                              Modifier.FINAL)
                          .initializer(
                              "$T.words($L)",
                              Tables.class,
                              Generated.text(String.join(" ", state.names())))
                          .build())
                  .build());
      target
          .type()
          .addMethod(
              Generated.overriding("variableName", ClassName.get(String.class))
                  .addParameter(int.class, "index")
                  .addStatement("return VariableNames.ALL.get(index)")
                  .build());
    }
  }

  /**
   * The place of a value is {@code base + offset}, where the base comes from the loops around it.
   */
  private void pack(
      Shape shape,
      String value,
      String label,
      String base,
      int offset,
      int depth,
      CodeBlock.Builder code) {
    if (shape instanceof Shape.Composite composite) {
      int next = offset;
      for (Shape.Component component : composite.components()) {
        pack(
            component.shape(),
            value + "." + component.name() + "()",
            label + "." + component.name(),
            base,
            next,
            depth,
            code);
        next += component.shape().size();
      }
    } else if (shape instanceof Shape.Repeated repeated) {
      code.addStatement(
          "$T.requireLength($S, $L.length, $L)", Adapters.class, label, value, length(repeated));
      if (repeated.element() instanceof Shape.Real) {
        code.addStatement(
            "$T.arraycopy($L, 0, out, $L$L, $L)",
            System.class,
            value,
            base,
            offset,
            length(repeated));
      } else {
        String index = "i" + depth;
        code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", index, repeated.length());
        pack(
            repeated.element(),
            value + "[" + index + "]",
            label + "[]",
            base + repeated.element().size() + " * " + index + " + ",
            offset,
            depth + 1,
            code);
        code.endControlFlow();
      }
    } else {
      code.addStatement("out[$L$L] = $L", base, offset, value);
    }
  }

  private CodeBlock unpack(Shape shape, String base, int offset, int depth) {
    if (shape instanceof Shape.Composite composite) {
      List<CodeBlock> components = new ArrayList<>();
      int next = offset;
      for (Shape.Component component : composite.components()) {
        components.add(unpack(component.shape(), base, next, depth));
        next += component.shape().size();
      }
      return CodeBlock.of(
          "new $T($L)", ClassName.get(composite.type()), CodeBlock.join(components, ",$W"));
    }
    if (!(shape instanceof Shape.Repeated repeated)) {
      return CodeBlock.of("state[$L$L]", base, offset);
    }
    if (repeated.element() instanceof Shape.Real) {
      return CodeBlock.of(
          "$T.copyOfRange(state, $L$L, $L$L)",
          Arrays.class,
          base,
          offset,
          base,
          repeated.length() > 0 ? offset + repeated.length() : length(repeated));
    }
    String index = "i" + depth;
    return CodeBlock.of(
        "$T.range(0, $L)$Z.mapToObj($L -> $L)$Z.toArray($T[]::new)",
        IntStream.class,
        repeated.length(),
        index,
        unpack(
            repeated.element(),
            base + repeated.element().size() + " * " + index + " + ",
            offset,
            depth + 1),
        TypeName.get(repeated.elementType()));
  }

  private String length(Shape.Repeated array) {
    return array.length() > 0 ? Integer.toString(array.length()) : target.dimension();
  }
}
