package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Model;
import dev.odeon.spi.Scratch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** The class that is being written: its members so far, and the names that they have taken. */
public final class Generated {
  /** A class file has 65,535 entries for constants and names. */
  private static final int MOST_POOL_ENTRIES = 55_000;

  /** How many of the variables {@code y_i}, {@code c_i} and {@code f_i} are set aside for loops. */
  static final int MOST_LOOP_VARIABLES = 120;

  private static final List<String> VARIABLES =
      List.of(
          "t h state past out model work scratch stages keepStages tolerances increment carried carriedNext kick drift origin first count compensation step vectors offset at value bits next pace proposal stepEnd java dev jdk WIDTH KEY_PREFIX SPECIES FUSES"
              .split(" "));
  private static final List<String> METHODS =
      List.of(
          "dimension rhs pack unpack variableName isAutonomous jacobian sparsity exactJacobian timeDerivative massMatrix partition parts invariants events inputs tangents kernel yield"
              .split(" "));

  private final Derivation derivation;
  private final TypeSpec.Builder type;
  private final Names fieldNames;
  private final Names methodNames = new Names(METHODS);
  private final Map<Node, String> fields = new LinkedHashMap<>();
  private final Set<Node> constants = new HashSet<>();
  private final CodeBlock.Builder setUp = CodeBlock.builder();
  private final NodeNames nodeNames;

  /** The private methods that will follow the next public one, which uses them. */
  private final List<MethodSpec> helpers = new ArrayList<>();

  private int scratchLength = -1;

  Generated(Derivation derivation, TypeSpec.Builder type, String packageName) {
    this.derivation = derivation;
    this.type = type;
    List<String> reserved = new ArrayList<>(VARIABLES);
    reserved.addAll(
        List.of(
            packageName.split("\\.", -1)[0],
            modelType().topLevelClassName().simpleName(),
            modelType().simpleName(),
            model().name()));
    for (int i = 0; i < MOST_LOOP_VARIABLES; i++) {
      reserved.addAll(List.of("y_" + i, "c_" + i, "f_" + i));
    }
    fieldNames = new Names(reserved);
    nodeNames = new NodeNames(graph(), model().state());
  }

  public Derivation derivation() {
    return derivation;
  }

  public Model model() {
    return derivation.model();
  }

  public Graph graph() {
    return derivation.graph();
  }

  public ClassName modelType() {
    return ClassName.get(model().type());
  }

  public TypeSpec.Builder type() {
    return type;
  }

  /** Returns the expression for the number of variables. */
  String dimension() {
    return model().dimension().isPresent()
        ? "dimension()"
        : Integer.toString(model().state().size());
  }

  /** Returns a call of one of the model's methods. */
  CodeBlock call(ExecutableElement method, CodeBlock arguments) {
    Object receiver =
        method.getModifiers().contains(Modifier.STATIC)
            ? CodeBlock.of(
                "$T",
                Hierarchy.owner(method).getKind().isInterface()
                    ? ClassName.get(Hierarchy.owner(method))
                    : modelType())
            : "model";
    return CodeBlock.of("$L.$L($L)", receiver, method.getSimpleName(), arguments);
  }

  static MethodSpec.Builder overriding(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }

  /** Adds a capability of the system. */
  public void offer(String name, Class<?> kind, CodeBlock value) {
    add(
        overriding(name, ParameterizedTypeName.get(Optional.class, kind))
            .addCode("return $T.of($L);\n", Optional.class, value)
            .build());
  }

  /** Adds a list of capabilities, unless it is empty. */
  void offerAll(String name, Class<?> kind, List<CodeBlock> values) {
    if (!values.isEmpty()) {
      add(
          overriding(name, ParameterizedTypeName.get(List.class, kind))
              .addStatement("return $T.of(\n$L)", List.class, CodeBlock.join(values, ",\n"))
              .build());
    }
  }

  void add(MethodSpec head, Routine routine) {
    add(new BodyWriter(this, routine, false).methods(head));
  }

  void add(MethodSpec method) {
    add(List.of(method));
  }

  private void add(List<MethodSpec> methodAndPieces) {
    if (methodAndPieces.get(0).modifiers().contains(Modifier.PRIVATE)) {
      helpers.addAll(methodAndPieces);
    } else {
      type.addMethods(methodAndPieces).addMethods(helpers);
      helpers.clear();
    }
  }

  /** Adds a class that holds one constant, which is so computed only if a run asks for it. */
  void addHolder(String holder, TypeName constantType, String constant, CodeBlock value) {
    type.addType(
        TypeSpec.classBuilder(holder)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addField(
                FieldSpec.builder(constantType, constant, Modifier.STATIC, Modifier.FINAL)
                    .initializer(value)
                    .build())
            .build());
  }

  /** Adds a final field that the constructor sets, and returns its name. */
  String keep(TypeName fieldType, String suggestion, CodeBlock value) {
    String name = fieldNames.allocate(suggestion);
    type.addField(fieldType, name, Modifier.PRIVATE, Modifier.FINAL);
    setUp.addStatement("this.$L = $L", name, value);
    return name;
  }

  /** Returns the name of the field that holds a value which is fixed for each model. */
  public String field(Node node) {
    return fields.computeIfAbsent(node, key -> fieldNames.allocate(describe(key)));
  }

  String methodName(String suggestion) {
    return methodNames.allocate(suggestion);
  }

  public Names localNames() {
    return new Names(fieldNames);
  }

  CodeBlock scratch(int length) {
    scratchLength = Math.max(scratchLength, length);
    return CodeBlock.of("scratch.get()");
  }

  void countConstant(Node node) {
    constants.add(node);
  }

  /** Suggests a name: the user's, or one that says what the node is. */
  public String describe(Node node) {
    return nodeNames.of(node);
  }

  /** Adds the constructor, which comes last since it computes what the other members asked for. */
  void finish(CodeBlock checks) {
    type.addMethods(helpers);
    List<Routine.Store> stores = new ArrayList<>();
    fields.forEach((node, name) -> stores.add(Routine.Store.of("this." + name, node)));
    BodyWriter writer = new BodyWriter(this, new Routine(stores, Optional.empty(), false), true);
    Optional<CodeBlock> whole = writer.whole(0);
    fields.forEach(
        (node, name) -> {
          TypeName fieldType =
              node.isCopiedArray()
                  ? TypeName.get(node.detail(Member.class).field().asType())
                  : primitive(node.type());
          type.addField(
              whole.isPresent()
                  ? FieldSpec.builder(fieldType, name, Modifier.PRIVATE, Modifier.FINAL).build()
                  : FieldSpec.builder(fieldType, name, Modifier.PRIVATE).build());
        });
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc("Makes the system of a model.\n")
            .addModifiers(Modifier.PUBLIC)
            .addParameter(modelType(), "model")
            .addCode(checks)
            .addStatement("this.model = model")
            .addCode(setUp.build());
    if (whole.isPresent()) {
      constructor.addCode(whole.get());
    } else {
      String name = methodName("computeConstants");
      type.addMethods(
          writer.methods(MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE).build()));
      constructor.addStatement("$L()", name);
    }
    type.addMethod(constructor.build());
    if (scratchLength >= 0) {
      type.addField(
          FieldSpec.builder(Scratch.class, "scratch", Modifier.PRIVATE, Modifier.FINAL)
              .initializer("new $T($L)", Scratch.class, scratchLength)
              .build());
    }
  }

  /** Returns whether a class file can hold all the constants. */
  boolean fitsClassFile() {
    return 2 * constants.size() + 3 * fields.size() <= MOST_POOL_ENTRIES;
  }

  static TypeName primitive(ValueType type) {
    return switch (type) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case FLOAT -> TypeName.FLOAT;
      default -> TypeName.DOUBLE;
    };
  }
}
