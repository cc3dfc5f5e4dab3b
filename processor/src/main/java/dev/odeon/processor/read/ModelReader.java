package dev.odeon.processor.read;

import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.Event;
import dev.odeon.annotations.Flow;
import dev.odeon.annotations.Force;
import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.JacobianPattern;
import dev.odeon.annotations.MassMatrix;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.OnEvent;
import dev.odeon.annotations.Part;
import dev.odeon.annotations.Rhs;
import dev.odeon.annotations.Velocity;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Reads one model. It reports every mistake that it finds, and then gives no model. */
public final class ModelReader {
  private final TypeElement type;
  private final Types types;
  private final Reporter reporter;
  private final Visibility visibility;
  private final AnnotatedMethods methods;
  private final Signatures signatures;
  private final Ode options;

  public ModelReader(TypeElement type, ProcessingEnvironment environment, Reporter reporter) {
    this.type = type;
    this.types = environment.getTypeUtils();
    this.reporter = reporter;
    visibility = new Visibility(environment.getElementUtils(), type);
    methods = new AnnotatedMethods(type, environment, reporter);
    signatures = new Signatures(type, environment, reporter);
    options = Objects.requireNonNull(type.getAnnotation(Ode.class));
  }

  public Optional<Model> read() {
    checkKind();
    String name = options.name().isEmpty() ? type.getSimpleName() + "Ode" : options.name();
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      reporter.report(type, Message.CLASS_NAME, name, "that is no identifier");
    }
    Model.Equations equations = equations();
    Model.JacobianOptions jacobian = jacobian();
    List<Model.Conserved> invariants = new ArrayList<>();
    methods
        .with(Invariant.class)
        .forEach(
            (method, invariant) ->
                signatures
                    .read(method, Role.INVARIANT)
                    .ifPresent(
                        body -> invariants.add(new Model.Conserved(body, invariant.check()))));
    List<Model.Watched> events = events();
    Optional<ExecutableElement> dimension = supplier(Dimension.class, "int");
    Optional<ExecutableElement> mass =
        supplier(MassMatrix.class, "double[][]", "double[]", "dev.odeon.system.ConstantMatrix");
    boolean canonical =
        equations.hamiltonian().isPresent()
            || equations.force().isPresent()
            || equations.parts().stream().anyMatch(Model.Term::isHamiltonian);
    if (canonical) {
      mass.ifPresent(
          method ->
              reporter.report(
                  method,
                  Message.CONFLICT,
                  "@MassMatrix",
                  "equations from a Hamiltonian or a @Force"));
    }
    return signatures
        .stateType()
        .map(stateType -> state(stateType, canonical))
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
                    List.copyOf(invariants),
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
      fault = "private";
    } else if (type.getKind() == ElementKind.CLASS
        && type.getNestingKind().isNested()
        && !type.getModifiers().contains(Modifier.STATIC)) {
      fault = "an inner class that isn't static";
    }
    if (fault != null) {
      reporter.report(type, Message.MODEL_KIND, type.getSimpleName(), fault);
    }
  }

  private Model.Equations equations() {
    Optional<Body> rhs = body(Rhs.class, Role.RHS);
    Optional<Body> hamiltonian = body(Hamiltonian.class, Role.HAMILTONIAN);
    Optional<Body> force = body(Force.class, Role.FORCE);
    Optional<Body> velocity = body(Velocity.class, Role.VELOCITY);
    List<Body> wholes = Stream.of(rhs, hamiltonian, force).flatMap(Optional::stream).toList();
    if (wholes.size() > 1) {
      reporter.report(
          wholes.get(1).method(),
          Message.CONFLICT,
          "@" + wholes.get(1).role().annotation(),
          "@"
              + wholes.get(0).role().annotation()
              + ", which states the equations already (an energy can be an @Invariant)");
    }
    if (velocity.isPresent() && methods.single(Force.class).isEmpty()) {
      reporter.report(
          velocity.get().method(),
          Message.OPTION,
          "@Velocity states half of the equations. Add a @Force method");
    }
    Map<String, Body> flows =
        byTarget(Flow.class, Role.FLOW, Part.class, flow -> List.of(flow.value()));
    List<Model.Term> parts = new ArrayList<>();
    for (ExecutableElement method : methods.with(Part.class).keySet()) {
      signatures
          .read(method, Role.PART)
          .ifPresent(
              body -> parts.add(new Model.Term(body, Optional.ofNullable(flows.get(body.name())))));
    }
    if (wholes.isEmpty() && parts.isEmpty() && !reporter.hasErrors()) {
      reporter.report(type, Message.NO_EQUATIONS, type.getSimpleName());
    }
    return new Model.Equations(rhs, hamiltonian, force, velocity, List.copyOf(parts));
  }

  private Model.JacobianOptions jacobian() {
    Optional<Body> byHand = body(Jacobian.class, Role.JACOBIAN);
    Optional<ExecutableElement> pattern =
        supplier(JacobianPattern.class, "dev.odeon.system.Sparsity", "int[][]");
    List<Jacobian> declared = new ArrayList<>(methods.with(Jacobian.class).values());
    Optional.ofNullable(type.getAnnotation(Jacobian.class)).ifPresent(declared::add);
    Jacobian.Mode mode =
        declared.stream()
            .map(Jacobian::mode)
            .max(Comparator.naturalOrder())
            .orElse(Jacobian.Mode.AUTO);
    int lower = bandwidth(declared, Jacobian::lowerBandwidth);
    int upper = bandwidth(declared, Jacobian::upperBandwidth);
    boolean probe = declared.stream().anyMatch(Jacobian::probe);
    if (lower < -1 || upper < -1 || (lower < 0) != (upper < 0)) {
      reporter.report(
          type,
          Message.OPTION,
          "The bandwidths are "
              + lower
              + " and "
              + upper
              + ". Give both, as 0 or more, or neither");
    }
    if ((lower >= 0 ? 1 : 0) + (probe ? 1 : 0) + (pattern.isPresent() ? 1 : 0) > 1) {
      reporter.report(
          type,
          Message.OPTION,
          "The Jacobian's structure is given twice. Keep one of the bandwidths, probe = true and @JacobianPattern");
    }
    if (byHand.isPresent() && mode != Jacobian.Mode.AUTO) {
      reporter.report(
          byHand.get().method(), Message.CONFLICT, "A Jacobian written by hand", "mode = " + mode);
    }
    return new Model.JacobianOptions(
        mode, lower, upper, probe, declared.stream().allMatch(Jacobian::check), byHand, pattern);
  }

  private static int bandwidth(List<Jacobian> declared, ToIntFunction<Jacobian> side) {
    return declared.stream().mapToInt(side).filter(width -> width != -1).findFirst().orElse(-1);
  }

  private List<Model.Watched> events() {
    Map<String, Body> actions =
        byTarget(OnEvent.class, Role.ACTION, Event.class, on -> List.of(on.value()));
    List<Model.Watched> events = new ArrayList<>();
    methods
        .with(Event.class)
        .forEach(
            (method, event) -> {
              if (event.stopAfter() < 0) {
                reporter.report(
                    method,
                    Message.OPTION,
                    "stopAfter is " + event.stopAfter() + ". Give a count of 1 or more");
              } else if (event.stop() && event.stopAfter() > 1) {
                reporter.report(
                    method, Message.CONFLICT, "stop = true", "stopAfter = " + event.stopAfter());
              }
              long stopCount = event.stop() ? 1 : event.stopAfter();
              Optional<Body> guard = guard(method, event.guard());
              signatures
                  .read(method, Role.EVENT)
                  .ifPresent(
                      body ->
                          events.add(
                              new Model.Watched(
                                  body,
                                  event.direction(),
                                  stopCount,
                                  event.location(),
                                  guard,
                                  Optional.ofNullable(actions.get(body.name())))));
            });
    return List.copyOf(events);
  }

  private Optional<Body> guard(ExecutableElement event, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Map<String, ExecutableElement> conditions = methods.conditions();
    ExecutableElement guard = conditions.get(name);
    if (guard == null) {
      reporter.unknownName(event, "boolean method", name, conditions.keySet());
      return Optional.empty();
    }
    return signatures.read(guard, Role.GUARD);
  }

  /** Reads methods whose annotation names other methods, each of which may be named once. */
  private <A extends Annotation> Map<String, Body> byTarget(
      Class<A> annotation,
      Role role,
      Class<? extends Annotation> target,
      Function<A, List<String>> names) {
    List<String> known =
        methods.with(target).keySet().stream()
            .map(method -> method.getSimpleName().toString())
            .toList();
    Map<String, Body> bodies = new HashMap<>();
    methods
        .with(annotation)
        .forEach(
            (method, value) -> {
              Optional<Body> body = signatures.read(method, role);
              for (String name : names.apply(value)) {
                Body earlier = bodies.get(name);
                if (!known.contains(name)) {
                  reporter.unknownName(
                      method, "@" + target.getSimpleName() + " method", name, known);
                } else if (earlier != null) {
                  String label = "@" + role.annotation() + "(\"" + name + "\") on '";
                  reporter.report(
                      method,
                      Message.CONFLICT,
                      label + method.getSimpleName() + "'",
                      label + earlier.name() + "'");
                } else {
                  body.ifPresent(present -> bodies.put(name, present));
                }
              }
            });
    return bodies;
  }

  private StateLayout state(TypeMirror stateType, boolean canonical) {
    int size = options.dimension();
    boolean atRunTime = methods.single(Dimension.class).isPresent();
    if (stateType.getKind() == TypeKind.DECLARED) {
      if (size != 0 || atRunTime) {
        reporter.report(
            type, Message.DIMENSION, "The record " + stateType + " has a size of its own");
      }
      return new StateReader(reporter, visibility).read((DeclaredType) stateType, type, canonical);
    }
    if (size < 0 || (size > 0) == atRunTime) {
      reporter.report(
          type,
          Message.DIMENSION,
          size < 0
              ? "The dimension is " + size
              : atRunTime ? "The size is given twice" : "The size isn't given");
    } else if (canonical && size % 2 != 0) {
      reporter.report(type, Message.PAIRING, "The dimension is " + size);
    }
    int half = canonical ? Math.max(0, size / 2) : 0;
    return new StateLayout(
        stateType,
        new Shape.Repeated(types.getPrimitiveType(TypeKind.DOUBLE), new Shape.Real(), size),
        List.of(),
        IntStream.range(0, half).boxed().toList(),
        IntStream.range(half, 2 * half).boxed().toList());
  }

  private Optional<Body> body(Class<? extends Annotation> annotation, Role role) {
    return methods.single(annotation).flatMap(method -> signatures.read(method, role));
  }

  private Optional<ExecutableElement> supplier(
      Class<? extends Annotation> annotation, String... returnTypes) {
    return methods
        .single(annotation)
        .filter(method -> signatures.isSupplier(method, annotation.getSimpleName(), returnTypes));
  }
}
