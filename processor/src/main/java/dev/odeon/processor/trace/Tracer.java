package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Turns the bodies of one model into nodes. */
public interface Tracer {
  /** Returns the tracer that the compiler allows. */
  static Tracer of(Model model, Graph graph, ProcessingEnvironment environment) {
    try {
      return TreeTracer.open(model, graph, environment)
          .orElseGet(() -> new BlindTracer(model, environment));
    } catch (LinkageError withoutTrees) {
      return new BlindTracer(model, environment);
    }
  }

  /**
   * Traces a body.
   *
   * @throws Untraceable if it has to be called through
   */
  Trace trace(Body body);

  /** Returns how generated code reaches a field of the model, if it can. */
  Optional<Member> member(VariableElement field);

  /**
   * Returns whether a field is known to hold what the constructor's parameter of its name was
   * given.
   */
  boolean keepsArgument(VariableElement field);

  /** Returns a number that the canonical constructor of a record is seen to change. */
  Optional<String> changedComponent(TypeElement record);

  /** Returns whether bodies can be seen at all. */
  boolean seesSource();
}
