package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.fuse.Fusion;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.lanes.Schedule;
import dev.odeon.spi.Kernel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes each kernel as a class of its own, which is loaded only when a run asks for it. */
final class KernelWriter {
  /** Beyond so many variables the registers can't hold a run, and arrays are as fast. */
  private static final int MOST_IN_VARIABLES = 16;

  private final Generated target;
  private final Names classNames = new Names(List.of());
  private final int dimension;

  KernelWriter(Generated target) {
    this.target = target;
    dimension = target.model().state().size();
  }

  void write(List<Fusion> kernels, Map<String, Schedule> lanes) {
    if (kernels.isEmpty()) {
      return;
    }
    CodeBlock.Builder cases = CodeBlock.builder().add("return switch (key) {\n").indent();
    for (Fusion kernel : kernels) {
      String name = Names.capitalized(classNames.allocate(kernel.name())) + "Kernel";
      TypeSpec.Builder type =
          TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.FINAL);
      if (kernel.form() instanceof Fusion.Attempt attempt) {
        attempt(attempt, kernel.table(), type);
      } else if (kernel.form() instanceof Fusion.Unrolled unrolled) {
        unrolled(unrolled, type.addSuperinterface(ClassName.get(Kernel.FixedStep.class)));
      } else {
        staged(
            (Fusion.Staged) kernel.form(),
            (KernelTable.KickDrift) kernel.table(),
            type.addSuperinterface(ClassName.get(Kernel.FixedStep.class)));
      }
      target.type().addType(type.build());
      cases.addStatement("case $S -> $T.of(new $L())", kernel.table().key(), Optional.class, name);
      Schedule twin = lanes.get(kernel.table().key());
      if (twin != null) {
        cases.add(LaneWriter.write(target, name + "Lanes", kernel.table().key(), twin));
      }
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

  private void attempt(Fusion.Attempt kernel, KernelTable table, TypeSpec.Builder type) {
    MethodSpec.Builder head =
        Functions.withPoint(Generated.overriding("attempt", TypeName.DOUBLE))
            .addParameter(double.class, "h")
            .addParameter(double[][].class, "stages")
            .addParameter(boolean.class, "keepStages");
    add(withArrays(head, "tolerances", "increment"), kernel.attempt(), type);
    Optional<CodeBlock> pass =
        kernel.glide().flatMap(glide -> new BodyWriter(target, glide, false).whole(70 * dimension));
    pass.ifPresent(code -> type.addMethod(glide(code)));
    type.addSuperinterface(
        ClassName.get(
            table instanceof KernelTable.Rosenbrock
                ? Kernel.Rosenbrock.class
                : pass.isPresent() ? Kernel.GlidingPair.class : Kernel.ExplicitPair.class));
  }

  private MethodSpec glide(CodeBlock pass) {
    MethodSpec.Builder glide =
        Generated.overriding("glide", TypeName.VOID)
            .addParameter(Kernel.Pace.class, "pace")
            .addParameter(double.class, "t")
            .addParameter(double.class, "proposal");
    withArrays(glide, "state", "compensation", "carried", "tolerances");
    Map<String, String> homes = homes(IntStream.range(0, dimension).boxed().toList());
    homes.forEach((variable, home) -> glide.addStatement("double $L = $L", variable, home));
    glide
        .beginControlFlow("while (pace.allows(t, proposal))")
        .addStatement("double stepEnd = t + proposal")
        .addStatement("double h = stepEnd - t")
        .addCode(pass)
        .addStatement("t = stepEnd")
        .endControlFlow();
    homes.forEach((variable, home) -> glide.addStatement("$L = $L", home, variable));
    return glide.build();
  }

  /** Returns the element of an array that each of a loop's variables stands for. */
  private Map<String, String> homes(List<Integer> carried) {
    Map<String, String> homes = new LinkedHashMap<>();
    for (int i = 0; i < dimension; i++) {
      homes.put("y_" + i, "state[" + i + "]");
      homes.put("c_" + i, "compensation[" + i + "]");
    }
    carried.forEach(i -> homes.put("f_" + i, "carried[" + i + "]"));
    return homes;
  }

  private void unrolled(Fusion.Unrolled kernel, TypeSpec.Builder type) {
    add(stepHead(), kernel.step(), type);
    MethodSpec.Builder march =
        Generated.overriding("march", TypeName.BOOLEAN)
            .addParameter(double.class, "origin")
            .addParameter(long.class, "first")
            .addParameter(int.class, "count")
            .addParameter(double.class, "h");
    withArrays(march, "state", "compensation", "carried");
    Optional<CodeBlock> pass =
        dimension > MOST_IN_VARIABLES
            ? Optional.empty()
            : new BodyWriter(target, kernel.inVariables(), false).whole(70 * dimension);
    pass.ifPresentOrElse(
        code -> marchInVariables(kernel, code, march), () -> marchInArrays(kernel, march, type));
    type.addMethod(march.addStatement("return true").build());
  }

  private void marchInVariables(Fusion.Unrolled kernel, CodeBlock pass, MethodSpec.Builder march) {
    Map<String, String> homes = homes(kernel.carried());
    homes.forEach((variable, home) -> march.addStatement("double $L = $L", variable, home));
    march.beginControlFlow("for (int step = 0; step < count; step++)");
    if (kernel.inVariables().roots().stream().anyMatch(root -> root.dependsOn(Node.TIME))) {
      march.addStatement("double t = origin + (first + step) * h");
    }
    march.addCode(pass).endControlFlow();
    march
        .beginControlFlow(
            "if (!($L))",
            IntStream.range(0, dimension)
                .mapToObj(i -> CodeBlock.of("$T.isFinite(y_$L)", Double.class, i))
                .collect(CodeBlock.joining("$W&& ")))
        .addStatement("return false")
        .endControlFlow();
    homes.forEach((variable, home) -> march.addStatement("$L = $L", home, variable));
  }

  private void marchInArrays(
      Fusion.Unrolled kernel, MethodSpec.Builder march, TypeSpec.Builder type) {
    add(
        withArrays(privateHead("advance").addParameter(double.class, "h"), "out"),
        kernel.inArrays(),
        type);
    type.addField(
        FieldSpec.builder(double[][].class, "vectors", Modifier.PRIVATE, Modifier.FINAL)
            .initializer("new double[2][$L]", 3 * dimension)
            .build());
    List<String> homes =
        kernel.carried().isEmpty()
            ? List.of("state", "compensation")
            : List.of("state", "compensation", "carried");
    IntStream.range(0, homes.size())
        .forEach(
            i ->
                march.addStatement(
                    "$T.arraycopy($L, 0, vectors[0], $L, $L)",
                    System.class,
                    homes.get(i),
                    i * dimension,
                    dimension));
    march
        .beginControlFlow("for (int step = 0; step < count; step++)")
        .addStatement(
            "advance(origin + (first + step) * h, vectors[step % 2], h, vectors[1 - step % 2])")
        .endControlFlow()
        .addStatement("double[] out = vectors[count % 2]")
        .beginControlFlow("for (int at = 0; at < $L; at++)", dimension)
        .beginControlFlow("if (!$T.isFinite(out[at]))", Double.class)
        .addStatement("return false")
        .endControlFlow()
        .endControlFlow();
    IntStream.range(0, homes.size())
        .forEach(
            i ->
                march.addStatement(
                    "$T.arraycopy(out, $L, $L, 0, $L)",
                    System.class,
                    i * dimension,
                    homes.get(i),
                    dimension));
  }

  private void staged(Fusion.Staged kernel, KernelTable.KickDrift table, TypeSpec.Builder type) {
    MethodSpec.Builder step = stepHead();
    String call = "$L(t + $L * h, state, $L * h, $L * h, carried, carriedNext, increment)";
    int last = table.kick().length - 1;
    boolean evaluatesFirst = table.kick()[0] != 0 && !table.carriesForce();
    if (evaluatesFirst) {
      step.addStatement("$T.fill(increment, 0.0)", Arrays.class);
    }
    double node = 0;
    for (int i = 0; i <= last; i++) {
      boolean closes = i == last && table.carriesForce();
      step.addStatement(
          call,
          i == 0 && !evaluatesFirst ? "opening" : closes ? "closing" : "stage",
          closes ? 1.0 : node,
          table.kick()[i],
          table.drift()[i]);
      node += table.drift()[i];
    }
    type.addMethod(step.build());
    Function<String, MethodSpec.Builder> head =
        name ->
            withArrays(
                privateHead(name)
                    .addParameter(double.class, "kick")
                    .addParameter(double.class, "drift"),
                "carried",
                "carriedNext",
                "increment");
    if (!evaluatesFirst) {
      add(head.apply("opening"), kernel.opening(), type);
    }
    add(head.apply("stage"), kernel.stage(), type);
    kernel.closing().ifPresent(closing -> add(head.apply("closing"), closing, type));
  }

  private void add(MethodSpec.Builder head, Routine routine, TypeSpec.Builder type) {
    type.addMethods(new BodyWriter(target, routine, false).methods(head.build()));
  }

  private static MethodSpec.Builder stepHead() {
    return withArrays(
        Functions.withPoint(Generated.overriding("step", TypeName.VOID))
            .addParameter(double.class, "h"),
        "carried",
        "carriedNext",
        "increment");
  }

  private static MethodSpec.Builder privateHead(String name) {
    return Functions.withPoint(MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE));
  }

  private static MethodSpec.Builder withArrays(MethodSpec.Builder method, String... names) {
    Arrays.stream(names).forEach(name -> method.addParameter(double[].class, name));
    return method;
  }
}
