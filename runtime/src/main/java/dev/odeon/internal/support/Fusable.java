package dev.odeon.internal.support;

import dev.odeon.system.Partition;
import java.util.List;
import java.util.Optional;

/** A method whose steps the processor can fuse with a model. */
public interface Fusable {
  /**
   * Returns the tables for which this method's steppers would ask a system for kernels.
   *
   * @param shape what the choice of a table may depend on
   */
  List<KernelTable> kernelTables(Shape shape);

  /**
   * What is known of a model at compile time.
   *
   * @param structure that of its partition, if it has one
   * @param partNames its parts, in order
   */
  record Shape(int dimension, Optional<Partition.Structure> structure, List<String> partNames) {}
}
