package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.delay.DelaySystem;
import dev.odeon.processor.read.Lag;
import dev.odeon.processor.read.Model;
import dev.odeon.spi.Adapters;
import javax.lang.model.element.Modifier;

/** Turns the system of a model with delays into a {@link DelaySystem} that holds it. */
final class DelayWriter {
  private static final String EQUATIONS = "WithPast";

  private DelayWriter() {}

  /** Takes a system whose code reads the lagged states from a field named {@code past}. */
  static TypeSpec around(TypeSpec system, Model model) {
    ClassName modelType = ClassName.get(model.type());
    TypeName state = TypeName.get(model.state().type());
    CodeBlock delays =
        Lag.of(model).stream()
            .map(lag -> CodeBlock.of("$T.delay($S, $L)", Adapters.class, lag.name(), lag.source()))
            .collect(CodeBlock.joining(",$W"));
    return TypeSpec.classBuilder(model.name())
        .addJavadoc(
            "The delay equations of {@link $T}. A solver takes them with a history.\n", modelType)
        .addAnnotations(system.annotations())
        .addModifiers(system.modifiers().toArray(Modifier[]::new))
        .addSuperinterface(ParameterizedTypeName.get(ClassName.get(DelaySystem.class), state))
        .addField(modelType, "model", Modifier.PRIVATE, Modifier.FINAL)
        .addField(double[].class, "delays", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Makes the system of a model.\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameter(modelType, "model")
                .addStatement("$T.requireModel(model)", Adapters.class)
                .addStatement("this.model = model")
                .addStatement("this.delays = new double[] {$L}", delays)
                .build())
        .addMethod(
            Generated.overriding("delays", TypeName.get(double[].class))
                .addStatement("return delays.clone()")
                .build())
        .addMethod(
            Generated.overriding("equations", system.superinterfaces().get(0))
                .addParameter(double[][].class, "past")
                .addStatement("return new $L(model, past)", EQUATIONS)
                .build())
        .addType(nested(system))
        .build();
  }

  private static TypeSpec nested(TypeSpec system) {
    return TypeSpec.classBuilder(EQUATIONS)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addSuperinterfaces(system.superinterfaces())
        .addField(double[][].class, "past", Modifier.PRIVATE, Modifier.FINAL)
        .addFields(system.fieldSpecs())
        .addMethods(
            system.methodSpecs().stream()
                .map(method -> method.isConstructor() ? takingPast(method) : method)
                .toList())
        .addTypes(system.typeSpecs())
        .build();
  }

  private static MethodSpec takingPast(MethodSpec constructor) {
    return MethodSpec.constructorBuilder()
        .addParameters(constructor.parameters())
        .addParameter(double[][].class, "past")
        .addStatement("this.past = past")
        .addCode(constructor.code())
        .build();
  }
}
