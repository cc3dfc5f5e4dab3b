package dev.odeon.spark;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** The one session of all tests. Spark's own shutdown hook stops it. */
final class LocalSpark {
  /** Two cores, and two attempts at each task. */
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", Path.of("target/warehouse").toUri().toString())
          .getOrCreate();

  private LocalSpark() {}
}
