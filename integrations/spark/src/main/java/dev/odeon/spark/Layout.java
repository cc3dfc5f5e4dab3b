package dev.odeon.spark;

import dev.odeon.IntegrationException;
import dev.odeon.ensemble.Member;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns that follow {@link #MEMBER} in a result, and how a solved member fills them. */
record Layout(List<String> variables, boolean hasSamples) implements Serializable {
  static final String MEMBER = "member";

  static Layout of(OdeSystem<?> system, @Nullable List<String> names, boolean hasSamples) {
    int dimension = system.dimension();
    if (names == null) {
      return new Layout(
          IntStream.range(0, dimension).mapToObj(system::variableName).toList(), hasSamples);
    }
    Require.that(
        names.size() == dimension,
        "columns must have a name for each of " + dimension + " variables, but is " + names);
    return new Layout(names, hasSamples);
  }

  /** Spark accepts two columns of one name, and only fails when one of them is used. */
  void requireDistinctNames(boolean caseSensitive) {
    Map<String, String> seen = new HashMap<>(Map.of(MEMBER, MEMBER));
    for (String name : schema().fieldNames()) {
      String earlier = seen.put(caseSensitive ? name : name.toLowerCase(Locale.ROOT), name);
      if (earlier != null) {
        throw new IllegalArgumentException(
            ("Spark can't tell the columns '" + earlier + "' and '" + name + "' apart: ")
                + "give the variables other names with columns(...)");
      }
    }
  }

  StructType schema() {
    List<StructField> fields = timeAndState(true);
    fields.add(DataTypes.createStructField("status", DataTypes.StringType, false));
    fields.add(DataTypes.createStructField("reason", DataTypes.StringType, true));
    fields.add(DataTypes.createStructField("message", DataTypes.StringType, true));
    fields.add(DataTypes.createStructField("steps", DataTypes.LongType, false));
    fields.add(DataTypes.createStructField("lanes", DataTypes.BooleanType, false));
    if (hasSamples) {
      StructType sample = struct(timeAndState(false));
      fields.add(
          DataTypes.createStructField("samples", DataTypes.createArrayType(sample, false), false));
    }
    return struct(fields);
  }

  Row row(Member<?> member) {
    RuntimeException failure = member.failure().orElse(null);
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(member.finalTime());
    for (int i = 0; i < variables.size(); i++) {
      cells.add(failure == null ? member.finalValue(i) : null);
    }
    cells.add(member.status().name());
    if (failure instanceof IntegrationException known) {
      cells.addAll(Arrays.asList(known.reason().name(), known.getMessage()));
    } else if (failure != null) {
      cells.addAll(Arrays.asList("NOT_STARTED", failure.toString()));
    } else {
      cells.addAll(Arrays.asList(null, null));
    }
    cells.add(member.steps());
    cells.add(member.usedLanes());
    if (hasSamples) {
      cells.add(
          IntStream.range(0, member.sampleCount())
              .mapToObj(sample -> sample(member, sample))
              .toArray(Row[]::new));
    }
    return RowFactory.create(cells.toArray());
  }

  private Row sample(Member<?> member, int sample) {
    Object[] cells = new Object[1 + variables.size()];
    cells[0] = member.time(sample);
    for (int i = 0; i < variables.size(); i++) {
      cells[1 + i] = member.value(sample, i);
    }
    return RowFactory.create(cells);
  }

  private List<StructField> timeAndState(boolean nullable) {
    List<StructField> fields = new ArrayList<>();
    fields.add(DataTypes.createStructField("time", DataTypes.DoubleType, false));
    for (String variable : variables) {
      fields.add(DataTypes.createStructField(variable, DataTypes.DoubleType, nullable));
    }
    return fields;
  }

  /** Not {@code createStructType}, which refuses equal names without naming them. */
  private static StructType struct(List<StructField> fields) {
    return new StructType(fields.toArray(StructField[]::new));
  }
}
