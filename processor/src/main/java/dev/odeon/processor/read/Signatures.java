package dev.odeon.processor.read;

import dev.odeon.processor.read.Body.Result;
import dev.odeon.processor.read.Body.Slot;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Checks the annotated methods of one model, and finds the type of its state from them. */
final class Signatures {
  private final TypeElement model;
  private final Elements elements;
  private final Types types;
  private final Reporter reporter;
  private final Visibility visibility;
  private final Map<List<Object>, ExecutableElement> byRoleAndName = new HashMap<>();
  private @Nullable StateUse state;

  /** The type of the state, and the first method that names it. */
  record StateUse(TypeMirror type, ExecutableElement method) {}

  Signatures(TypeElement model, ProcessingEnvironment environment, Reporter reporter) {
    this.model = model;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.reporter = reporter;
    this.visibility = new Visibility(elements, model);
  }

  /** Returns the type that the methods read so far agree on. */
  Optional<StateUse> state() {
    return Optional.ofNullable(state);
  }

  Optional<Body> read(ExecutableElement method, Role role) {
    var signature = (ExecutableType) types.asMemberOf((DeclaredType) model.asType(), method);
    List<TypeMirror> parameters = new ArrayList<>(signature.getParameterTypes());
    List<Lag> lags =
        new LagReader(model, visibility, reporter)
            .extract(method, role, parameters, types)
            .orElse(null);
    if (lags == null) {
      return Optional.empty();
    }
    List<Slot> slots = new ArrayList<>();
    if (!parameters.isEmpty() && letter(parameters.get(0)) == 'd') {
      parameters.remove(0);
      slots.add(Slot.TIME);
    }
    StringBuilder form = new StringBuilder().append(letter(signature.getReturnType())).append(':');
    parameters.forEach(parameter -> form.append(letter(parameter)));
    if (!role.allows(form.toString()) || !method.getTypeParameters().isEmpty()) {
      reporter.report(
          method,
          Message.SIGNATURE,
          method.getSimpleName(),
          role.annotation(),
          role.advice() + "; 'double t' may come first");
      return Optional.empty();
    }
    Result result = result(form.charAt(0));
    boolean sound = isCallable(method) && hasOwnName(method, role);
    if (!parameters.isEmpty()) {
      slots.add(Slot.STATE);
      lags.forEach(lag -> slots.add(Slot.PAST));
      sound &= agrees(method, parameters.get(0));
    }
    if (result == Result.STATE) {
      sound &= agrees(method, signature.getReturnType());
    }
    if (parameters.size() > 1) {
      slots.add(lastSlot(form.charAt(3), role));
    }
    return sound
        ? Optional.of(new Body(method, role, List.copyOf(slots), lags, result))
        : Optional.empty();
  }

  /** Checks a method that takes nothing and returns one of the named types. */
  boolean isSupplier(ExecutableElement method, String annotation, String... returnTypes) {
    if (!method.getParameters().isEmpty()
        || !List.of(returnTypes).contains(nameOf(method.getReturnType()))) {
      String advice =
          "a method without parameters that returns " + String.join(" or ", returnTypes);
      reporter.report(method, Message.SIGNATURE, method.getSimpleName(), annotation, advice);
      return false;
    }
    return isCallable(method);
  }

  private boolean isCallable(ExecutableElement method) {
    if (!visibility.seesMember(method)) {
      reporter.report(method, Message.PRIVATE_METHOD, method.getSimpleName());
      return false;
    }
    Optional<? extends TypeMirror> checked = Exceptions.checked(method, elements, types);
    checked.ifPresent(
        thrown -> reporter.report(method, Message.THROWS, method.getSimpleName(), thrown));
    return checked.isEmpty();
  }

  private boolean hasOwnName(ExecutableElement method, Role role) {
    String name = method.getSimpleName().toString();
    boolean isOwn =
        !role.isNamed()
            || byRoleAndName.computeIfAbsent(List.of(role, name), key -> method).equals(method);
    if (!isOwn) {
      reporter.report(method, Message.OVERLOADED, name, "@" + role.annotation());
    }
    return isOwn;
  }

  private boolean agrees(ExecutableElement method, TypeMirror type) {
    if (state == null) {
      state = new StateUse(type, method);
    } else if (!types.isSameType(state.type(), type) && state.method().equals(method)) {
      reporter.report(
          method, Message.RESULT_TYPE, method.getSimpleName(), nameOf(type), nameOf(state.type()));
      return false;
    } else if (!types.isSameType(state.type(), type)) {
      reporter.report(
          method,
          Message.STATE_MISMATCH,
          method.getSimpleName(),
          nameOf(type),
          state.method().getSimpleName(),
          nameOf(state.type()));
      return false;
    }
    return true;
  }

  private static Slot lastSlot(char letter, Role role) {
    return switch (letter) {
      case 'd' -> Slot.STEP;
      case 'm' -> Slot.ROWS;
      case 'e' -> Slot.ENTRIES;
      default -> role == Role.JACOBIAN ? Slot.ROW_MAJOR : Slot.OUTPUT;
    };
  }

  private static Result result(char letter) {
    return switch (letter) {
      case 'v' -> Result.NOTHING;
      case 'd' -> Result.NUMBER;
      case 'z' -> Result.TRUTH;
      case 'm' -> Result.ROWS;
      default -> Result.STATE;
    };
  }

  private static char letter(TypeMirror type) {
    return switch (nameOf(type)) {
      case "void" -> 'v';
      case "double" -> 'd';
      case "boolean" -> 'z';
      case "double[]" -> 'a';
      case "double[][]" -> 'm';
      case "dev.odeon.system.MatrixEntries" -> 'e';
      // Any class counts as a record here, so that the state's reader can say what is wrong.
      default -> type.getKind() == TypeKind.DECLARED ? 'r' : '?';
    };
  }

  /** Unlike {@code toString}, leaves out annotations and is the same in every compiler. */
  private static String nameOf(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> nameOf(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED ->
          ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}
