/** Ensembles on Apache Spark. Start at {@link dev.odeon.spark.SparkEnsemble}. */
@NullMarked
package dev.odeon.spark;

import org.jspecify.annotations.NullMarked;
