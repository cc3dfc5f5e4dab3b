package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.fuse.Fusion;
import dev.odeon.processor.graph.Node;
import dev.odeon.spi.Kernel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes each kernel as a class of its own, which is loaded only when a run asks for it. */
final class KernelWriter {
  private final Generated target;
  private final Names classNames = new Names(List.of());
  private final int dimension;

  KernelWriter(Generated target) {
    this.target = target;
    dimension = target.model().state().size();
  }

  void write(List<Fusion> kernels) {
    if (kernels.isEmpty()) {
      return;
    }
    CodeBlock.Builder cases = CodeBlock.builder().add("return switch (key) {\n").indent();
    for (Fusion kernel : kernels) {
      String name = Names.capitalized(classNames.allocate(kernel.name())) + "Kernel";
      TypeSpec.Builder type =
          TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.FINAL);
      kernel
          .march()
          .ifPresentOrElse(march -> fixedStep(kernel, march, type), () -> attempt(kernel, type));
      target.type().addType(type.build());
      cases.addStatement("case $S -> $T.of(new $L())", kernel.table().key(), Optional.class, name);
    }
    cases.addStatement("default -> $T.empty()", Optional.class).unindent().add("};\n");
    target
        .type()
        .addMethod(
            Generated.overriding("kernel", ParameterizedTypeName.get(Optional.class, Kernel.class))
                .addParameter(String.class, "key")
                .addCode(cases.build())
                .build());
  }

  private void attempt(Fusion kernel, TypeSpec.Builder type) {
    MethodSpec head =
        Functions.withPoint(Generated.overriding("attempt", TypeName.DOUBLE))
            .addParameter(double.class, "h")
            .addParameter(double[][].class, "stages")
            .addParameter(boolean.class, "keepStages")
            .addParameter(double[].class, "tolerances")
            .addParameter(double[].class, "increment")
            .build();
    type.addSuperinterface(
            ClassName.get(
                kernel.table() instanceof KernelTable.Rosenbrock
                    ? Kernel.Rosenbrock.class
                    : Kernel.ExplicitPair.class))
        .addMethods(new BodyWriter(target, kernel.step(), false).methods(head));
  }

  private void fixedStep(Fusion kernel, Fusion.March march, TypeSpec.Builder type) {
    MethodSpec step =
        Functions.withPoint(Generated.overriding("step", TypeName.VOID))
            .addParameter(double.class, "h")
            .addParameter(double[].class, "carried")
            .addParameter(double[].class, "carriedNext")
            .addParameter(double[].class, "increment")
            .build();
    type.addSuperinterface(ClassName.get(Kernel.FixedStep.class))
        .addMethods(new BodyWriter(target, kernel.step(), false).methods(step));
    // Where one method can't hold the loop, the interface's own declines, and the driver takes
    // single steps.
    Optional<CodeBlock> pass =
        dimension > Generated.MOST_LOOP_VARIABLES
            ? Optional.empty()
            : new BodyWriter(target, march.pass(), false).whole(70 * dimension);
    pass.ifPresent(code -> type.addMethod(march(march, code)));
  }

  private MethodSpec march(Fusion.March march, CodeBlock pass) {
    Map<String, String> homes = new LinkedHashMap<>();
    for (int i = 0; i < dimension; i++) {
      homes.put("y_" + i, "state[" + i + "]");
      homes.put("c_" + i, "compensation[" + i + "]");
    }
    march.carried().forEach(i -> homes.put("f_" + i, "carried[" + i + "]"));
    MethodSpec.Builder method =
        Generated.overriding("march", TypeName.BOOLEAN)
            .addParameter(double.class, "origin")
            .addParameter(long.class, "first")
            .addParameter(int.class, "count")
            .addParameter(double.class, "h")
            .addParameter(double[].class, "state")
            .addParameter(double[].class, "compensation")
            .addParameter(double[].class, "carried");
    homes.forEach((variable, home) -> method.addStatement("double $L = $L", variable, home));
    method.beginControlFlow("for (int step = 0; step < count; step++)");
    if (march.pass().roots().stream().anyMatch(root -> root.dependsOn(Node.TIME))) {
      method.addStatement("double t = origin + (first + step) * h");
    }
    method.addCode(pass).endControlFlow();
    method
        .beginControlFlow(
            "if (!($L))",
            IntStream.range(0, dimension)
                .mapToObj(i -> CodeBlock.of("$T.isFinite(y_$L)", Double.class, i))
                .collect(CodeBlock.joining("$W&& ")))
        .addStatement("return false")
        .endControlFlow();
    homes.forEach((variable, home) -> method.addStatement("$L = $L", home, variable));
    return method.addStatement("return true").build();
  }
}
