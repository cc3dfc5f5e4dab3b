// What the native peers share: their arguments, their timing and their one line of output.
#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

// Arguments: problem method tolerance-or-step absolute-tolerance end seconds y0...
struct Task {
  std::string problem, method;
  double tolerance, absolute, end, seconds;
  std::vector<double> initial;

  Task(int count, char** words)
      : problem(words[1]), method(words[2]), tolerance(std::atof(words[3])),
        absolute(std::atof(words[4])), end(std::atof(words[5])), seconds(std::atof(words[6])) {
    for (int i = 7; i < count; i++) initial.push_back(std::atof(words[i]));
  }
};

// Prints the seconds of the first solve, the mean seconds of a solve in the fastest round of 10 ms
// (as JMH's are taken), and the final state. `solve` turns an initial state into a final one.
template <class Solve>
int report(const Task& task, Solve solve) {
  using Clock = std::chrono::steady_clock;
  auto since = [](Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
  };
  std::vector<double> y;
  auto once = [&] {
    y = task.initial;
    asm volatile("" : : "g"(y.data()) : "memory");
    solve(y);
    asm volatile("" : : "g"(y.data()) : "memory");
  };
  auto start = Clock::now();
  once();
  double first = since(start);
  double fastest = first;
  for (auto begun = Clock::now(); since(begun) < task.seconds;) {
    long solves = 0;
    start = Clock::now();
    do {
      once();
      solves++;
    } while (since(start) < 0.01);
    fastest = std::min(fastest, since(start) / solves);
  }
  std::printf("%g %g", first, fastest);
  for (double value : y) std::printf(" %.17g", value);
  std::printf("\n");
  return 0;
}
