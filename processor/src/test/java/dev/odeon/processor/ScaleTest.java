package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class ScaleTest {
  /** HotSpot interprets a longer method for ever. */
  private static final int LONGEST_COMPILED_METHOD = 8_000;

  @TempDir private static Path folder;
  private static Built large;

  @BeforeAll
  static void compile() {
    large =
        Build.javac()
            .resources("behaviour/Support.java", "behaviour/LargeChecks.java")
            .in(folder.resolve("large"));
  }

  @TestFactory
  Stream<DynamicTest> largeModelsAreTracedAndRight() {
    large.assertAsAnnounced();
    return large.checksIn("behaviour.LargeChecks");
  }

  @Test
  void noMethodIsPastTheLimitOfTheJit() throws IOException {
    assertThat(large.classFiles()).anyMatch(file -> file.toString().endsWith("Kernel.class"));
    for (Path file : large.classFiles()) {
      // The last instruction is a return or a jump, of at most 3 bytes.
      assertThat(lastOffsetOfAnyMethod(file) + 3)
          .as("%s", file.getFileName())
          .isLessThan(LONGEST_COMPILED_METHOD);
    }
  }

  @Test
  void aModelPastALimitFallsBackWithAMessage() throws IOException {
    Built built =
        Build.javac()
            .options("-proc:only")
            .resources("builds/PastLimits.java")
            .in(folder.resolve("limits"));

    built.assertAsAnnounced();
    assertThat(built.generated()).hasSameSizeAs(built.announced());
  }

  private static int lastOffsetOfAnyMethod(Path file) throws IOException {
    AtomicInteger last = new AtomicInteger();
    new ClassReader(Files.readAllBytes(file)) {
      @Override
      protected void readBytecodeInstructionOffset(int offset) {
        last.accumulateAndGet(offset, Math::max);
      }
    }.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(Opcodes.ASM9) {};
          }
        },
        ClassReader.SKIP_DEBUG);
    return last.get();
  }
}
