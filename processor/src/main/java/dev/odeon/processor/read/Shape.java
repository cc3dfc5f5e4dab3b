package dev.odeon.processor.read;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** How a value of the state's type maps to a run of variables. */
public sealed interface Shape {
  /** Returns the number of variables. */
  int size();

  /** One double. */
  record Real() implements Shape {
    @Override
    public int size() {
      return 1;
    }
  }

  /** An array of a fixed length, or of length 0 if that is known only at run time. */
  record Repeated(TypeMirror elementType, Shape element, int length) implements Shape {
    @Override
    public int size() {
      return length * element.size();
    }
  }

  /** A record. */
  record Composite(TypeElement type, List<Component> components) implements Shape {
    @Override
    public int size() {
      return components.stream().mapToInt(component -> component.shape().size()).sum();
    }
  }

  /** A component of a record. */
  record Component(String name, Shape shape) {}
}
