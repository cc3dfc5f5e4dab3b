package dev.odeon.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchesTest {
  @ParameterizedTest
  @CsvSource({"0, []", "3, [3]", "7, [7]", "8, '[4, 4]'", "13, '[4, 4, 5]'"})
  void aRemainderJoinsTheLastBatch(int count, String expectedSizes) {
    List<Integer> source = IntStream.range(0, count).boxed().toList();
    List<Integer> sizes = new ArrayList<>();
    List<Integer> mapped = new ArrayList<>();

    new Batches<Integer, Integer>(
            source.iterator(),
            4,
            batch -> {
              sizes.add(batch.size());
              return batch.iterator();
            })
        .forEachRemaining(mapped::add);

    assertThat(sizes).hasToString(expectedSizes);
    assertThat(mapped).isEqualTo(source);
  }

  @Test
  void readsOneBatchAhead() {
    Iterator<Integer> endless = Stream.iterate(0, i -> i + 1).iterator();

    assertThat(new Batches<Integer, Integer>(endless, 4, List::iterator).next()).isZero();
    assertThat(endless.next()).isEqualTo(8);
  }
}
