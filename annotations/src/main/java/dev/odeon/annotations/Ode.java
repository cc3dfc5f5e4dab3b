package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record or class as a model. The processor writes {@code <Model>Ode} beside it: an {@code
 * OdeSystem} whose constructor takes the model.
 *
 * <p>The equations come from an {@link Rhs}, a {@link Hamiltonian}, a {@link Force} or several
 * {@link Part}s. The state is a record of doubles, or a {@code double[]} whose size is given by
 * {@link #dimension} or {@link Dimension}. The model's {@code double} fields are its parameters.
 * Fields that aren't final, and the contents of arrays, are inputs, which may change between
 * advances.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Ode {
  /** The number of variables of a model whose state is a {@code double[]}. */
  int dimension() default 0;

  /** The simple name of the generated class, if not the model's followed by {@code Ode}. */
  String name() default "";

  /**
   * The methods whose whole step is generated with the model inlined, by their names in {@code
   * Methods}, or as {@code "symplectic(6)"}. {@code "default"} stands for a few that suit the
   * model. Kernels only add speed: every method works without one.
   */
  String[] kernels() default "default";

  /** What to do about the bodies of the model's methods. */
  Tracing tracing() default Tracing.AUTO;

  /** Whether bodies are translated, or called as they stand and differenced. */
  enum Tracing {
    /** Translate what can be translated, and say what is called instead. */
    AUTO,
    /** Make it an error if a body can't be translated. */
    REQUIRED,
    /** Call every body, without a message. A debugger then stops in the model's own code. */
    OFF
  }
}
