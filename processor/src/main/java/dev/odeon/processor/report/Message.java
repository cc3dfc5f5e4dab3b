package dev.odeon.processor.report;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;
import static javax.tools.Diagnostic.Kind.WARNING;

import java.util.Locale;
import javax.tools.Diagnostic;

/** The catalogue of diagnostics. Each says what is wrong and how to mend it. */
public enum Message {
  MODEL_KIND(
      ERROR,
      "OdeModel",
      "%s can't be a model, since it is %s. Put @Ode on a concrete record or class without type parameters that its package can see."),
  CLASS_NAME(
      ERROR,
      "OdeName",
      "The generated class can't be named '%s', since %s. Choose another with @Ode(name = ...)."),
  OUTSIDE_MODEL(ERROR, "OdeStray", "@%s has no effect here, since %s is not a model. %s."),
  MARKED_PARAMETER(
      ERROR,
      "OdeStray",
      "@%s has no effect on '%s', which is a parameter of the model. It belongs on a component of the state."),
  UNRESOLVED(
      ERROR,
      "OdeUnresolved",
      "%s names the type %s, which doesn't exist, and no processor generated it. Mend the name or the import."),
  NO_EQUATIONS(
      ERROR,
      "OdeEquations",
      "%s states no equations. Give it a method with @Rhs, @Hamiltonian or @Force, or several with @Part."),
  NO_FORCE(
      ERROR, "OdeEquations", "@Velocity states only half of the equations. Add a @Force method."),
  EQUATIONS_TWICE(
      ERROR,
      "OdeEquations",
      "@%s states the equations again, after @%s on '%s'. Keep one; an energy can be an @Invariant, and a term a @Part."),
  TWO_ROLES(ERROR, "OdeConflict", "'%s' can't be both @%s and @%s. %s."),
  STRUCTURE_TWICE(
      ERROR,
      "OdeConflict",
      "The Jacobian's structure is given twice. Keep one of the bandwidths, probe = true and @JacobianPattern."),
  CONFLICT(ERROR, "OdeConflict", "%s can't go with %s. Remove one of them."),
  PRIVATE_METHOD(
      ERROR,
      "OdeAccess",
      "Generated code must be able to call '%s'. Don't make it private; if it is inherited from another package, make it public."),
  SIGNATURE(ERROR, "OdeSignature", "'%s' doesn't have the form of @%s. Declare it as %s."),
  THROWS(
      ERROR,
      "OdeSignature",
      "'%s' declares the checked exception %s, which a solver can't pass on. Wrap it in an unchecked one."),
  OVERLOADED(
      ERROR,
      "OdeSignature",
      "Two methods are named '%s', but %s is known by its name alone. Rename one."),
  DELAY_ROLE(
      ERROR,
      "OdeDelay",
      "'%s' can't take a lagged state. @Delay belongs in methods with @Rhs, @Jacobian, @Event or @OnEvent, and in guards."),
  DELAY_PARAMETER(
      ERROR,
      "OdeDelay",
      "'%s' can't be a lagged state. Give it the type of the present state, and put it right after that or after another lagged one."),
  DELAY_VALUE(ERROR, "OdeDelay", "The delay '%s' %s."),
  STATE_MISMATCH(
      ERROR, "OdeState", "'%s' works on %s, but '%s' on %s. Use one type of state throughout."),
  RESULT_TYPE(
      ERROR,
      "OdeState",
      "'%s' returns %s, but takes %s. Return the type of the state; it holds derivatives too."),
  STATE_TYPE(
      ERROR,
      "OdeState",
      "%s can't be a state, since it %s. Use a record of doubles, of arrays with @Length and of such records, which the model's package can see."),
  COMPONENT_TYPE(
      ERROR,
      "OdeState",
      "Component '%s' is declared %s, but states are integrated as doubles. Declare it as a double, a record or a flat array of either, or make it a field of the model if it doesn't evolve."),
  LENGTH(
      ERROR,
      "OdeLength",
      "Component '%s' %s. Each array of a state, and nothing else, takes @Length(n) with n of 1 or more."),
  STATE_TOO_LARGE(
      ERROR,
      "OdeLength",
      "Component '%s' takes the record past %s variables. Use a double[] as the state."),
  DIMENSION(
      ERROR,
      "OdeDimension",
      "%s. A double[] state takes either @Ode(dimension = n) with n above 0 or a @Dimension method; a record state takes neither."),
  PAIRING(
      ERROR,
      "OdePairing",
      "%s. Mark every component of the state as either @Position or @Momentum, equally many of each; an array state has an even size."),
  UNKNOWN_NAME(ERROR, "OdeReference", "There is no %s named '%s'. %s"),
  OPTION(ERROR, "OdeOption", "%s."),
  BODY(ERROR, "OdeBody", "'%s' is wrong: %s"),
  TRACING_REQUIRED(ERROR, "OdeTracing", "'%s' must be traced, as %s asks, but %s"),
  BANDWIDTHS(
      ERROR, "OdeBandwidth", "The bandwidths are %s and %s. Give both, as 0 or more, or neither."),
  BANDWIDTH(
      ERROR,
      "OdeBandwidth",
      "The derivative of %s depends on %s, which lies outside the declared bandwidths. They are %s below and %s above; correct them or leave them out."),
  PARTS_DIFFER(
      ERROR,
      "OdeParts",
      "The parts don't sum to the equations: for %s they give %s instead of %s at a sample point. Mend them, or keep only the parts."),
  UNWRITABLE(
      ERROR,
      "OdeFile",
      "The source of %s can't be written: %s. Check the folder for generated sources."),
  INTERNAL(
      ERROR,
      "OdeInternal",
      "Odeon failed on %s: %s. This is a fault in Odeon; @Ode(tracing = Ode.Tracing.OFF) may avoid it."),
  CALLED_THROUGH(NOTE, "OdeCalledThrough", "'%s' is called as it stands, because %s"),
  CALLED_THROUGH_SLOWLY(
      WARNING,
      "OdeCalledThrough",
      "'%s' is called as it stands, so %s, because %s To accept that, say @Ode(tracing = Ode.Tracing.OFF)."),
  UNWATCHED(
      NOTE,
      "OdeInput",
      "The input '%s' can't be watched, so each advance starts afresh and a checkpoint leaves it out. %s."),
  TOO_LARGE(NOTE, "OdeTooLarge", "%s would take more than %s operations, so %s."),
  UNWRITTEN(
      WARNING,
      "OdeUnwritten",
      "'%s' never writes element %s of its result, which stays 0. Write it, as 0 if that is meant."),
  STATE_CONSTRUCTOR(
      WARNING,
      "OdeConstructor",
      "The constructor of %s changes '%s', and so changes the derivative that '%s' returns too. Let it keep its arguments; limit or wrap the value in the equations or in an event."),
  JACOBIAN_DIFFERS(
      WARNING,
      "OdeJacobian",
      "Entry [%s][%s], the derivative of %s' by %s, is %s at a sample point, but the equations give %s. Mend it, or say @Jacobian(check = false)."),
  NOT_CONSERVED(
      WARNING,
      "OdeInvariant",
      "The equations don't conserve '%s': it changes at the rate %s at a sample point. Mend it, or say @Invariant(check = false) if it holds only for some states or parameters."),
  NO_KERNEL(
      NOTE,
      "OdeKernel",
      "There is no kernel for %s, since %s. The method runs on the general loop.");

  private final Diagnostic.Kind kind;
  private final String tag;
  private final String template;

  Message(Diagnostic.Kind kind, String tag, String template) {
    this.kind = kind;
    this.tag = tag;
    this.template = template;
  }

  Diagnostic.Kind kind() {
    return kind;
  }

  /** Returns the word by which the manual lists the message. */
  public String tag() {
    return tag;
  }

  public String format(Object... details) {
    return "[" + tag + "] " + String.format(Locale.ROOT, template, details);
  }
}
