package dev.odeon.internal.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * An order of elimination that keeps the factors of {@code A + Aᵀ} sparse: always the unknown that
 * promises the least new fill (Rothberg and Eisenstat's approximate minimum mean fill).
 *
 * <p>The fill is never formed. An eliminated unknown stands for the clique of its neighbours, and
 * unknowns with the same neighbours are merged into one of greater weight. Degrees are bounded from
 * above by adding the cliques' sizes, as Amestoy, Davis and Duff do.
 */
final class FillReducingOrder {
  private record Candidate(double score, int version, int node) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int byScore = Double.compare(score, other.score);
      return byScore != 0 ? byScore : Integer.compare(node, other.node);
    }
  }

  /** Of an unknown, those neighbours that share no clique with it; of a clique, its members. */
  private final IntList[] neighbours;

  private final IntList[] cliques;

  /** How many unknowns a node stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  /** The weight of a clique's members; 0 once a larger clique holds them all. */
  private final int[] cliqueWeight;

  /** The weight of a clique's members, or of a node's neighbours, outside the newest clique. */
  private final int[] outside;

  /** The last elimination that touched a node. */
  private final int[] version;

  private final int[] nextMerged;
  private final int[] lastMerged;
  private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
  private final IntList order = new IntList();
  private int step;
  private long lowerSize;

  FillReducingOrder(Coordinates coordinates) {
    int n = coordinates.dimension;
    neighbours = new IntList[n];
    cliques = new IntList[n];
    weight = new int[n];
    cliqueWeight = new int[n];
    outside = new int[n];
    version = new int[n];
    nextMerged = new int[n];
    lastMerged = new int[n];
    Arrays.fill(nextMerged, -1);
    Arrays.setAll(lastMerged, node -> node);
    Arrays.setAll(cliques, node -> new IntList());
    connect(coordinates);
    // Unknowns that touch very many others would come last anyway, and slow every step until then.
    IntList crowded = new IntList();
    for (int node = 0; node < n; node++) {
      int degree = neighbours[node].size();
      if (degree > 10 * Math.sqrt(n)) {
        crowded.add(node);
      } else {
        weight[node] = 1;
        queue.add(new Candidate(pairs(degree), 0, node));
      }
    }
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      if (weight[next.node] > 0 && version[next.node] == next.version) {
        eliminate(next.node);
      }
    }
    for (int node : crowded.toArray()) {
      lowerSize += order.size();
      order.add(node);
    }
  }

  /** Returns the unknowns in the order of their elimination. */
  int[] order() {
    return order.toArray();
  }

  /** Returns the entries of both factors if all pivots are on the diagonal, or a few more. */
  long factorSize() {
    return 2 * lowerSize + order.size();
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < permutation.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  private void connect(Coordinates coordinates) {
    int n = coordinates.dimension;
    int size = coordinates.size();
    int[] rows = coordinates.rows;
    int[] columns = coordinates.columns;
    int[][] ends = Groups.of(2 * size, n, e -> e < size ? rows[e] : columns[e - size]);
    Arrays.setAll(neighbours, node -> new IntList());
    // Each list is filled in rising order, so equal sets are equal lists.
    for (int node = 0; node < n; node++) {
      for (int e : ends[node]) {
        int other = e < size ? columns[e] : rows[e - size];
        IntList list = neighbours[other];
        if (other != node && (list.size() == 0 || list.get(list.size() - 1) != node)) {
          list.add(node);
        }
      }
    }
  }

  private void eliminate(int pivot) {
    step++;
    int count = weight[pivot];
    weight[pivot] = 0;
    for (int node = pivot; node >= 0; node = nextMerged[node]) {
      order.add(node);
    }
    IntList clique = new IntList();
    gather(neighbours[pivot], pivot, clique);
    for (int old : cliques[pivot].toArray()) {
      gather(neighbours[old], pivot, clique);
      cliqueWeight[old] = 0;
    }
    neighbours[pivot] = clique;
    lowerSize += (long) count * cliqueWeight[pivot] + (long) pairs(count);
    int[] members = clique.toArray();
    measureOtherCliques(members);
    Map<Long, Integer> nodeOfDigest = new HashMap<>();
    for (int node : members) {
      Integer twin = nodeOfDigest.putIfAbsent(prune(node, pivot), node);
      if (twin != null) {
        mergeIfAlike(twin, node);
      }
    }
    for (int node : members) {
      if (weight[node] > 0) {
        int inside = cliqueWeight[pivot] - weight[node];
        int remaining = weight.length - order.size() - weight[node];
        double fill = pairs(Math.min(remaining, inside + outside[node])) - pairs(inside);
        queue.add(new Candidate(fill / weight[node], step, node));
      }
    }
  }

  private void gather(IntList nodes, int pivot, IntList clique) {
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      if (weight[node] > 0 && version[node] != step) {
        version[node] = step;
        clique.add(node);
        cliqueWeight[pivot] += weight[node];
      }
    }
  }

  private void measureOtherCliques(int[] members) {
    for (int node : members) {
      for (int i = 0; i < cliques[node].size(); i++) {
        int clique = cliques[node].get(i);
        if (version[clique] != step) {
          version[clique] = step;
          outside[clique] = cliqueWeight[clique];
        }
        outside[clique] -= weight[node];
      }
    }
  }

  /** Drops the links that the new clique makes redundant, and returns a digest of the others. */
  private long prune(int node, int pivot) {
    cliques[node].retain(clique -> cliqueWeight[clique] > 0 && outside[clique] > 0);
    neighbours[node].retain(other -> weight[other] > 0 && version[other] != step);
    long digest = 0;
    outside[node] = 0;
    for (int i = 0; i < cliques[node].size(); i++) {
      outside[node] += outside[cliques[node].get(i)];
      digest = 1_000_003 * digest + cliques[node].get(i) + 1;
    }
    for (int i = 0; i < neighbours[node].size(); i++) {
      outside[node] += weight[neighbours[node].get(i)];
      digest = 1_000_003 * digest + neighbours[node].get(i) + 1;
    }
    cliques[node].add(pivot);
    return digest;
  }

  private void mergeIfAlike(int kept, int node) {
    if (cliques[kept].hasSameItems(cliques[node])
        && neighbours[kept].hasSameItems(neighbours[node])) {
      weight[kept] += weight[node];
      weight[node] = 0;
      nextMerged[lastMerged[kept]] = node;
      lastMerged[kept] = lastMerged[node];
    }
  }

  private static double pairs(int count) {
    return count * (count - 1.0) / 2;
  }
}
