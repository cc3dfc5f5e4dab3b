package dev.odeon.spi;

/** Finds out once whether the JVM was started with the incubating Vector API. */
final class VectorModule {
  static final boolean PRESENT = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private VectorModule() {}
}
