package dev.odeon.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

/**
 * Maps an iterator a batch at a time, so that a partition needn't fit in memory. A remainder joins
 * the last whole batch, since on its own it could be too short for lanes.
 */
final class Batches<A, B> implements Iterator<B> {
  private final Iterator<A> source;
  private final int size;
  private final Function<List<A>, Iterator<B>> map;
  private final List<A> waiting = new ArrayList<>();
  private Iterator<B> mapped = Collections.emptyIterator();

  Batches(Iterator<A> source, int size, Function<List<A>, Iterator<B>> map) {
    this.source = source;
    this.size = size;
    this.map = map;
  }

  @Override
  public boolean hasNext() {
    while (!mapped.hasNext() && (!waiting.isEmpty() || source.hasNext())) {
      mapped = map.apply(nextBatch());
    }
    return mapped.hasNext();
  }

  @Override
  public B next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return mapped.next();
  }

  private List<A> nextBatch() {
    while (waiting.size() < 2 * size && source.hasNext()) {
      waiting.add(source.next());
    }
    List<A> taken = waiting.size() < 2 * size ? waiting : waiting.subList(0, size);
    List<A> batch = new ArrayList<>(taken);
    taken.clear();
    return batch;
  }
}
