package dev.odeon.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.odeon.processor.read.Shape;
import dev.odeon.processor.read.StateLayout;
import dev.odeon.spi.Adapters;
import dev.odeon.spi.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Writes the size of the state, its names, and the conversions between it and an array. */
final class StateWriter {
  private final Generated target;
  private final StateLayout state;

  /** The helpers for nested records and for arrays of them, by the type that they convert. */
  private final Map<TypeName, String> packers = new HashMap<>();

  private final Map<TypeName, String> unpackers = new HashMap<>();

  StateWriter(Generated target) {
    this.target = target;
    state = target.model().state();
  }

  /** Comes before all else, since the constructor needs the size first. */
  void writeDimension() {
    String size = target.model().dimension().map(this::keepSize).orElseGet(target::dimension);
    target.add(
        Generated.overriding("dimension", TypeName.INT).addStatement("return $L", size).build());
  }

  private String keepSize(ExecutableElement method) {
    return target.keep(
        TypeName.INT,
        "size",
        CodeBlock.of(
            "$T.dimension($L, $L)",
            Adapters.class,
            target.call(method, CodeBlock.of("")),
            target.model().partitioned()));
  }

  void writeConversions() {
    TypeName type = TypeName.get(state.type());
    MethodSpec.Builder pack =
        Generated.overriding("pack", TypeName.VOID)
            .addParameter(type, "state")
            .addParameter(double[].class, "out");
    MethodSpec.Builder unpack =
        Generated.overriding("unpack", type).addParameter(double[].class, "state");
    if (state.shape() instanceof Shape.Composite record) {
      target.add(pack.addCode(packComponents(record, "state", "")).build());
      target.add(unpack.addStatement("return $L", construct(record, "")).build());
      writeNames();
    } else {
      String size = target.dimension();
      target.add(
          pack.addStatement("$T.requireLength($S, state, $L)", Adapters.class, "state", size)
              .addStatement("$T.arraycopy(state, 0, out, 0, $L)", System.class, size)
              .build());
      target.add(unpack.addStatement("return $T.copyOf(state, $L)", Arrays.class, size).build());
    }
  }

  /** The place of a component is {@code base} followed by its offset within the record. */
  private CodeBlock packComponents(Shape.Composite record, String label, String base) {
    CodeBlock.Builder code = CodeBlock.builder();
    int offset = 0;
    for (Shape.Component component : record.components()) {
      Shape shape = component.shape();
      String value = "state." + component.name() + "()";
      String place = place(base, offset);
      if (shape instanceof Shape.Repeated array) {
        String name = label + "." + component.name();
        code.addStatement(
            "$T.requireLength($S, $L, $L)", Adapters.class, name, value, array.length());
      }
      if (shape instanceof Shape.Real) {
        code.addStatement("out[$L] = $L", place, value);
      } else if (isPlainArray(shape)) {
        code.addStatement(
            "$T.arraycopy($L, 0, out, $L, $L)", System.class, value, place, shape.size());
      } else {
        code.addStatement("$L($L, out, $L)", packer(shape), value, place);
      }
      offset += shape.size();
    }
    return code.build();
  }

  private String packer(Shape shape) {
    String known = packers.get(typeOf(shape));
    if (known != null) {
      return known;
    }
    MethodSpec.Builder method =
        helper("pack", shape)
            .addParameter(typeOf(shape), "state")
            .addParameter(double[].class, "out")
            .addParameter(int.class, "at");
    if (shape instanceof Shape.Repeated array) {
      method
          .beginControlFlow("for (int i = 0; i < state.length; i++)")
          .addStatement(
              "$L(state[i], out, at + $L * i)", packer(array.element()), array.element().size())
          .endControlFlow();
    } else {
      method.addCode(packComponents((Shape.Composite) shape, label(shape), "at"));
    }
    return register(method.build(), shape, packers);
  }

  private CodeBlock construct(Shape.Composite record, String base) {
    List<CodeBlock> arguments = new ArrayList<>();
    int offset = 0;
    for (Shape.Component component : record.components()) {
      Shape shape = component.shape();
      String place = place(base, offset);
      offset += shape.size();
      if (shape instanceof Shape.Real) {
        arguments.add(CodeBlock.of("state[$L]", place));
      } else if (isPlainArray(shape)) {
        arguments.add(
            CodeBlock.of(
                "$T.copyOfRange(state, $L, $L)", Arrays.class, place, place(base, offset)));
      } else {
        String count = shape instanceof Shape.Repeated array ? ", " + array.length() : "";
        arguments.add(CodeBlock.of("$L(state, $L$L)", unpacker(shape), place, count));
      }
    }
    return CodeBlock.of("new $T($L)", typeOf(record), CodeBlock.join(arguments, ",$W"));
  }

  private String unpacker(Shape shape) {
    String known = unpackers.get(typeOf(shape));
    if (known != null) {
      return known;
    }
    MethodSpec.Builder method =
        helper("unpack", shape)
            .returns(typeOf(shape))
            .addParameter(double[].class, "state")
            .addParameter(int.class, "at");
    if (shape instanceof Shape.Repeated array) {
      method
          .addParameter(int.class, "count")
          .addStatement("$1T[] out = new $1T[count]", typeOf(array.element()))
          .beginControlFlow("for (int i = 0; i < count; i++)")
          .addStatement(
              "out[i] = $L(state, at + $L * i)", unpacker(array.element()), array.element().size())
          .endControlFlow()
          .addStatement("return out");
    } else {
      method.addStatement("return $L", construct((Shape.Composite) shape, "at"));
    }
    return register(method.build(), shape, unpackers);
  }

  private MethodSpec.Builder helper(String verb, Shape shape) {
    return MethodSpec.methodBuilder(target.methodName(verb + label(shape)))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC);
  }

  private String register(MethodSpec method, Shape shape, Map<TypeName, String> helpers) {
    target.add(method);
    helpers.put(typeOf(shape), method.name());
    return method.name();
  }

  private void writeNames() {
    String names = names(state.shape(), "").collect(Collectors.joining(" "));
    target.addHolder(
        "VariableNames",
        ParameterizedTypeName.get(List.class, String.class),
        "ALL",
        CodeBlock.of("$T.names($L)", Tables.class, Literals.text(names)));
    target.add(
        Generated.overriding("variableName", ClassName.get(String.class))
            .addParameter(int.class, "index")
            .addStatement("return VariableNames.ALL.get(index)")
            .build());
  }

  private static Stream<String> names(Shape shape, String path) {
    if (shape instanceof Shape.Composite record) {
      String prefix = path.isEmpty() ? "" : path + ".";
      return record.components().stream()
          .flatMap(component -> names(component.shape(), prefix + component.name()));
    }
    if (!(shape instanceof Shape.Repeated array)) {
      return Stream.of(path);
    }
    return isPlainArray(array)
        ? Stream.of(path + "[0.." + (array.length() - 1) + "]")
        : IntStream.range(0, array.length())
            .boxed()
            .flatMap(i -> names(array.element(), path + "[" + i + "]"));
  }

  private static String place(String base, int offset) {
    return base.isEmpty() ? Integer.toString(offset) : offset == 0 ? base : base + " + " + offset;
  }

  private static boolean isPlainArray(Shape shape) {
    return shape instanceof Shape.Repeated array && array.element() instanceof Shape.Real;
  }

  private static TypeName typeOf(Shape nested) {
    return nested instanceof Shape.Repeated array
        ? ArrayTypeName.of(typeOf(array.element()))
        : ClassName.get(((Shape.Composite) nested).type());
  }

  private static String label(Shape nested) {
    return nested instanceof Shape.Repeated array
        ? label(array.element()) + "Array"
        : ((Shape.Composite) nested).type().getSimpleName().toString();
  }
}
