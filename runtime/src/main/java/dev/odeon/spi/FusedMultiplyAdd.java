package dev.odeon.spi;

import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Finds out whether {@code Math.fma} is an instruction. The property {@code odeon.fma} decides. */
final class FusedMultiplyAdd {
  private FusedMultiplyAdd() {}

  static boolean isAvailable() {
    String choice = System.getProperty("odeon.fma");
    if (choice != null) {
      return Boolean.parseBoolean(choice);
    }
    if (!System.getProperty("java.vm.name", "").contains("Server VM")) {
      return false;
    }
    return "aarch64".equals(System.getProperty("os.arch")) || linuxListsIt();
  }

  private static boolean linuxListsIt() {
    try (var lines =
        new BufferedReader(new FileReader("/proc/cpuinfo", StandardCharsets.ISO_8859_1))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("flags")) {
          return line.contains(" fma ") && line.contains(" avx ");
        }
      }
      return false;
    } catch (IOException | SecurityException unreadable) {
      return false;
    }
  }
}
