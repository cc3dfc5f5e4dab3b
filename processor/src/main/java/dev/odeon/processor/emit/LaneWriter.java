package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.lanes.Schedule;
import dev.odeon.spi.LaneKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes each lane kernel as a class of its own, which only a JVM with the module loads. */
final class LaneWriter {
  private LaneWriter() {}

  /** Adds a kernel to the system, and returns the case by which its {@code kernel} offers it. */
  static CodeBlock write(Generated target, String name, String key, Schedule schedule) {
    MethodSpec parameters = overriding("parameters").addParameter(double[].class, "out").build();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .addSuperinterface(LaneKernel.class)
            .addField(
                constant(
                    ParameterizedTypeName.get(
                        VectorText.VECTOR.peerClass("VectorSpecies"), ClassName.get(Double.class)),
                    "SPECIES",
                    CodeBlock.of("$T.SPECIES_PREFERRED", VectorText.VECTOR)))
            .addField(
                constant(TypeName.BOOLEAN, "FUSES", CodeBlock.of("$T.fuses()", LaneKernel.class)))
            .addMethod(
                MethodSpec.methodBuilder("isWideEnough")
                    .addModifiers(Modifier.STATIC)
                    .returns(boolean.class)
                    .addStatement("return SPECIES.length() >= $L", schedule.fewestLanes())
                    .build())
            .addMethod(count("rowCount", schedule.rowCount()))
            .addMethod(count("parameterCount", schedule.parameters().size()))
            .addMethods(
                new BodyWriter(target, Routine.filling("out", schedule.parameters()), false)
                    .methods(parameters));
    schedule.pieces().stream()
        .map(Schedule.Piece::phase)
        .distinct()
        .forEach(phase -> addPhase(target, type, phase, schedule));
    schedule.repeatable().ifPresent(step -> type.addMethod(march(target, step)));
    target.type().addType(type.build());
    return CodeBlock.builder()
        .addStatement(
            "case $1S ->$W$2T.$5L() && $4L.isWideEnough()$W? $3T.of(new $4L()) : $3T.empty()",
            LaneKernel.KEY_PREFIX + key,
            LaneKernel.class,
            Optional.class,
            name,
            schedule.needsLibrary() ? "hasFunctions" : "isAvailable")
        .build();
  }

  private static void addPhase(
      Generated target, TypeSpec.Builder type, String phase, Schedule schedule) {
    MethodSpec.Builder whole = overriding(phase).addParameter(double[].class, "work");
    List<MethodSpec> pieces = new ArrayList<>();
    for (Schedule.Piece piece : schedule.pieces()) {
      if (piece.phase().equals(phase)) {
        String name = phase + (pieces.size() + 1);
        pieces.add(
            MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(double[].class, "work")
                .addCode(new VectorText(target::describe, target.localNames()).print(piece))
                .build());
        whole.addStatement("$L(work)", name);
      }
    }
    type.addMethod(whole.build()).addMethods(pieces);
  }

  private static MethodSpec march(Generated target, Schedule.Piece step) {
    return overriding("march")
        .addParameter(double[].class, "work")
        .addParameter(int.class, "count")
        .beginControlFlow("if (2 * SPECIES.length() > WIDTH)")
        .addStatement("$T.super.march(work, count)", LaneKernel.class)
        .addStatement("return")
        .endControlFlow()
        .addCode(new VectorText(target::describe, target.localNames()).printRepeated(step))
        .build();
  }

  private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  private static MethodSpec count(String name, int value) {
    return overriding(name).returns(int.class).addStatement("return $L", value).build();
  }

  private static MethodSpec.Builder overriding(String name) {
    return Generated.overriding(name, TypeName.VOID);
  }
}
