package dev.odeon.benchmarks;

import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;

/**
 * One solve, in words that another process can take.
 *
 * @param tolerance the relative one, or the step of a fixed-step method
 */
record Task(Library library, Problem problem, String method, double tolerance, double end) {
  static Task parse(String text) {
    String[] words = text.split("/", -1);
    return new Task(
        Library.valueOf(words[0]),
        Problems.byName(words[1]),
        words[2],
        Double.parseDouble(words[3]),
        Double.parseDouble(words[4]));
  }

  double absoluteTolerance() {
    return problem.absoluteTolerance(tolerance);
  }

  Task at(double otherTolerance) {
    return new Task(library, problem, method, otherTolerance, end);
  }

  @Override
  public String toString() {
    return library + "/" + problem.name() + "/" + method + "/" + tolerance + "/" + end;
  }
}
