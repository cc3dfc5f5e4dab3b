package dev.odeon.spark;

import static dev.odeon.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java blocks of docs/spark.md as one method, and runs it. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final String SOURCE =
      """
      package dev.odeon.spark;
      import dev.odeon.*;
      import org.apache.spark.sql.*;
      class Manual {
        static Dataset<Row> run(SparkSession spark) {
          %s
          return ends;
        }
      }
      """;

  @Test
  void theCodeCompilesAndFindsTheFixedPoint(@TempDir Path folder) throws Exception {
    String statements =
        BLOCK
            .matcher(Files.readString(Path.of("../../docs/spark.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Path source = Files.writeString(folder.resolve("Manual.java"), SOURCE.formatted(statements));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(status).as(errors.toString()).isZero();

    // In this class's loader, where the executor will look for the lambdas.
    Class<?> manual =
        MethodHandles.lookup().defineClass(Files.readAllBytes(folder.resolve("Manual.class")));
    Dataset<?> ends =
        (Dataset<?>) manual.getDeclaredMethod("run", SparkSession.class).invoke(null, SPARK);

    // With rho = 5 the orbit spirals into the fixed point at z = rho - 1.
    Row row = ends.where("member = 5000").select("z").first();
    assertThat(row.getDouble(0)).isCloseTo(4, within(1e-2));
  }
}
