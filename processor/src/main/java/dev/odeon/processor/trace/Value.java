package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What an expression stands for while tracing. */
sealed interface Value {
  Value NOTHING = new Unusable("it uses a value that isn't there. Mend the method.");

  static boolean isModel(@Nullable Value value) {
    return value instanceof Reference reference && reference.node().op() == Op.MODEL;
  }

  static boolean isArray(Value value) {
    return value instanceof Choice choice
        ? isArray(choice.ifTrue())
        : value instanceof Cells
            || (value instanceof Reference reference
                && reference.type().getKind() == TypeKind.ARRAY);
  }

  /** A primitive. */
  record Scalar(Node node) implements Value {}

  /** An object that exists at run time, such as the model or an array among its parameters. */
  record Reference(Node node, TypeMirror type) implements Value {}

  /** A record that exists only while tracing. */
  record Aggregate(TypeElement type, Map<String, Value> fields) implements Value {}

  /** A record whose constructor is running. */
  record Draft(TypeElement type, Map<String, Cell> fields) implements Value {}

  /** An array that exists only while tracing. */
  record Cells(TypeMirror elementType, List<Cell> cells) implements Value {}

  /** One of two objects of one type. */
  record Choice(Node condition, Value ifTrue, Value ifFalse) implements Value {}

  /** The {@code MatrixEntries} of a Jacobian, with its cells row by row. */
  record Entries(TypeMirror type, int dimension, Cells cells) implements Value {}

  /** A name that stands for a type. */
  record TypeLabel(TypeElement type) implements Value {}

  /** A name that can only stand for a package. */
  record PackageLabel(String name) implements Value {}

  /** A value that makes the body untraceable if it is ever read. */
  record Unusable(String reason) implements Value {}
}
