package dev.odeon.processor.read;

import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.MassMatrix;
import dev.odeon.annotations.Ode;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reads one model. It reports every mistake that it finds, and then gives no model. */
public final class ModelReader {
  /** Identifiers that may name anything but a type. */
  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits");

  private final TypeElement type;
  private final Reporter reporter;
  private final Visibility visibility;
  private final AnnotatedMethods methods;
  private final Signatures signatures;
  private final StateReader stateReader;
  private final Ode options;

  public ModelReader(TypeElement type, ProcessingEnvironment environment, Reporter reporter) {
    this.type = type;
    this.reporter = reporter;
    visibility = new Visibility(environment.getElementUtils(), type);
    signatures = new Signatures(type, environment, reporter);
    methods = new AnnotatedMethods(type, environment.getElementUtils(), signatures, reporter);
    stateReader = new StateReader(type, environment, reporter);
    options = Objects.requireNonNull(type.getAnnotation(Ode.class));
  }

  public Optional<Model> read() {
    checkKind();
    methods.checkOneRoleEach();
    String name = name();
    Model.Equations equations = new EquationsReader(type, methods, reporter).read();
    Model.JacobianOptions jacobian = new JacobianReader(type, methods, reporter).read(options);
    List<Model.Conserved> invariants = invariants();
    List<Model.Watched> events = new EventReader(methods, reporter).read();
    Optional<ExecutableElement> dimension = methods.supplier(Dimension.class, "int");
    Optional<ExecutableElement> mass = massMatrix(equations);
    boolean canonical = equations.isCanonical();
    boolean sizedByMethod = methods.single(Dimension.class).isPresent();
    return signatures
        .state()
        .map(use -> stateReader.read(use, options.dimension(), sizedByMethod, canonical))
        .filter(state -> !reporter.hasErrors())
        .map(
            state ->
                new Model(
                    type,
                    name,
                    options.tracing(),
                    List.of(options.kernels()),
                    state,
                    mass.isEmpty() && (canonical || !state.positions().isEmpty()),
                    equations,
                    jacobian,
                    invariants,
                    events,
                    dimension,
                    mass));
  }

  private void checkKind() {
    String fault = null;
    if (type.getKind() != ElementKind.CLASS && type.getKind() != ElementKind.RECORD) {
      fault = "neither a class nor a record";
    } else if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      fault = "abstract";
    } else if (!type.getTypeParameters().isEmpty()) {
      fault = "generic";
    } else if (!visibility.sees(type)) {
      fault = "private, or within a private type";
    } else if (type.getKind() == ElementKind.CLASS
        && type.getNestingKind().isNested()
        && !type.getModifiers().contains(Modifier.STATIC)) {
      fault = "an inner class that isn't static";
    }
    if (fault != null) {
      reporter.report(type, Message.MODEL_KIND, type.getSimpleName(), fault);
    }
  }

  private String name() {
    String name = options.name().isEmpty() ? type.getSimpleName() + "Ode" : options.name();
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || RESTRICTED.contains(name)) {
      reporter.report(type, Message.CLASS_NAME, name, "that is no simple name of a class");
    }
    return name;
  }

  private List<Model.Conserved> invariants() {
    List<Model.Conserved> invariants = new ArrayList<>();
    methods
        .with(Invariant.class)
        .forEach(
            (method, invariant) ->
                methods
                    .body(method, Role.INVARIANT)
                    .ifPresent(
                        body -> invariants.add(new Model.Conserved(body, invariant.check()))));
    return List.copyOf(invariants);
  }

  private Optional<ExecutableElement> massMatrix(Model.Equations equations) {
    Optional<ExecutableElement> mass =
        methods.supplier(
            MassMatrix.class, "double[][]", "double[]", "dev.odeon.system.ConstantMatrix");
    if (mass.isPresent() && equations.isCanonical()) {
      reporter.report(
          mass.get(), Message.CONFLICT, "@MassMatrix", "equations from a Hamiltonian or a @Force");
    }
    return mass;
  }
}
