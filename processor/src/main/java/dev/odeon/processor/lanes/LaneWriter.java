package dev.odeon.processor.lanes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.LaneRows;
import dev.odeon.processor.emit.Generated;
import dev.odeon.processor.emit.Names;
import dev.odeon.processor.graph.Routine;
import dev.odeon.spi.LaneKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Writes each lane kernel as a class of its own, which only a JVM with the module loads. */
public final class LaneWriter {
  private LaneWriter() {}

  /** Returns whether the compilation lets a model's module read {@code jdk.incubator.vector}. */
  public static boolean isWanted(TypeElement model, Elements elements) {
    ModuleElement home = elements.getModuleOf(model);
    return home != null && elements.getTypeElement(home, VectorText.VECTOR.canonicalName()) != null;
  }

  /**
   * Adds the lane kernel for a table to the system, if lanes suit it and the model.
   *
   * @return the case by which the system's {@code kernel} method offers it, or no code
   */
  public static CodeBlock write(Generated target, String name, KernelTable table) {
    LaneStep step =
        target.model().events().isEmpty()
            ? LanePlanner.plan(target.derivation(), table).orElse(null)
            : null;
    if (step == null) {
      return CodeBlock.of("");
    }
    LaneRows rows = new LaneRows(target.model().state().size());
    Schedule schedule = new Schedule(step, rows.parameter(step.parameters().size()));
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
            .addMethod(count("rowCount", schedule.rowCount()))
            .addMethod(count("parameterCount", step.parameters().size()))
            .addMethods(target.methods(parameters, Routine.filling("out", step.parameters())));
    step.phases().forEach(phase -> addPhase(target, type, phase.name(), schedule));
    target.type().addType(type.build());
    return CodeBlock.builder()
        .addStatement(
            "case $1S ->$W$2T.isAvailable() ? $3T.of(new $4L()) : $3T.empty()",
            LaneKernel.KEY_PREFIX + table.key(),
            LaneKernel.class,
            Optional.class,
            name)
        .build();
  }

  private static void addPhase(
      Generated target, TypeSpec.Builder type, String phase, Schedule schedule) {
    MethodSpec.Builder whole = overriding(phase).addParameter(double[].class, "work");
    List<MethodSpec> pieces = new ArrayList<>();
    for (Schedule.Piece piece : schedule.pieces()) {
      if (piece.phase().equals(phase)) {
        Names names = target.localNames();
        List.of("WIDTH", "SPECIES", "FUSES", "jdk").forEach(names::allocate);
        String name = phase + (pieces.size() + 1);
        pieces.add(
            MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(double[].class, "work")
                .addCode(new VectorText(target::describe, names).print(piece))
                .build());
        whole.addStatement("$L(work)", name);
      }
    }
    type.addMethod(whole.build()).addMethods(pieces);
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
