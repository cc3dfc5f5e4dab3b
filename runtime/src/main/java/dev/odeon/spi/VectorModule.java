package dev.odeon.spi;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out once whether the JVM was started with the incubating Vector API. */
final class VectorModule {
  static final boolean PRESENT = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  /**
   * Without the JDK's library a vector's {@code sin} is a loop over boxes, and slower than none.
   */
  static final boolean HAS_FUNCTIONS = PRESENT && (shipsLibrary("lib") || shipsLibrary("bin"));

  private VectorModule() {}

  private static boolean shipsLibrary(String folder) {
    return Files.exists(
        Path.of(System.getProperty("java.home", ""), folder, System.mapLibraryName("jsvml")));
  }
}
