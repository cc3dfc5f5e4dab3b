package dev.odeon.processor.read;

import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * The variables of a model.
 *
 * @param names those of a record's variables; empty for an array state
 * @param positions empty without a partition, and if the size is known only at run time
 */
public record StateLayout(
    TypeMirror type,
    Shape shape,
    List<String> names,
    List<Integer> positions,
    List<Integer> momenta) {

  public boolean isRecord() {
    return shape instanceof Shape.Composite;
  }

  /** Returns the number of variables, or 0 if it is known only at run time. */
  public int size() {
    return shape.size();
  }

  public String name(int variable) {
    return isRecord() ? names.get(variable) : "y[" + variable + "]";
  }
}
