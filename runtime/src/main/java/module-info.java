/** The solvers. Start at {@link dev.odeon.Solver} and {@link dev.odeon.Methods}. */
// EJML's jars have no module descriptors, and the friends below are built after this module.
@SuppressWarnings({"requires-automatic", "module"})
module dev.odeon.runtime {
  requires ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires static org.jspecify;

  exports dev.odeon;
  exports dev.odeon.boundary;
  exports dev.odeon.compare;
  exports dev.odeon.delay;
  exports dev.odeon.ensemble;
  exports dev.odeon.lines;
  exports dev.odeon.method;
  exports dev.odeon.quadrature;
  exports dev.odeon.sensitivity;
  exports dev.odeon.spi;
  exports dev.odeon.system;
  exports dev.odeon.internal.support to
      dev.odeon.hipparchus,
      dev.odeon.plot,
      dev.odeon.processor,
      dev.odeon.spark;
}
