// Boost.odeint on the non-stiff problems, with std::array states and inlined right-hand sides.
#include <array>
#include <boost/numeric/odeint.hpp>
#include <cmath>

#include "peer.hpp"

namespace ode = boost::numeric::odeint;
template <std::size_t N>
using State = std::array<double, N>;

static double cubed(double squaredLength) { return squaredLength * std::sqrt(squaredLength); }

struct Lorenz {
  void operator()(const State<3>& y, State<3>& dy, double) const {
    dy = {10 * (y[1] - y[0]), y[0] * (28 - y[2]) - y[1], y[0] * y[1] - 8.0 / 3 * y[2]};
  }
};

struct Arenstorf {
  void operator()(const State<4>& y, State<4>& dy, double) const {
    const double mu = 0.012277471, nu = 1 - mu, a = y[0] + mu, b = y[0] - nu;
    double earth = nu / cubed(a * a + y[1] * y[1]), moon = mu / cubed(b * b + y[1] * y[1]);
    dy = {y[2], y[3], y[0] + 2 * y[3] - earth * a - moon * b,
          y[1] - 2 * y[2] - earth * y[1] - moon * y[1]};
  }
};

struct Pleiades {
  void operator()(const State<28>& y, State<28>& dy, double) const {
    State<14> pull{};
#pragma GCC unroll 7
    for (int i = 0; i < 7; i++) {
#pragma GCC unroll 7
      for (int j = 0; j < i; j++) {
        double dx = y[j] - y[i], dz = y[7 + j] - y[7 + i], inverse = 1 / cubed(dx * dx + dz * dz);
        pull[i] += (j + 1) * inverse * dx;
        pull[j] -= (i + 1) * inverse * dx;
        pull[7 + i] += (j + 1) * inverse * dz;
        pull[7 + j] -= (i + 1) * inverse * dz;
      }
    }
    std::copy_n(y.begin() + 14, 14, dy.begin());
    std::copy_n(pull.begin(), 14, dy.begin() + 14);
  }
};

struct Kepler {
  void operator()(const State<2>& q, State<2>& a) const {
    double pull = -1 / cubed(q[0] * q[0] + q[1] * q[1]);
    a = {pull * q[0], pull * q[1]};
  }
};

struct OuterSolarSystem {
  void operator()(const State<18>& q, State<18>& a) const {
    constexpr double g = 2.95912208286e-4;
    constexpr double mass[] = {1.00000597682,      0.000954786104043,  0.000285583733151,
                               0.0000437273164546, 0.0000517759138449, 1 / 1.3e8};
    State<18> sum{};
#pragma GCC unroll 6
    for (int i = 0; i < 6; i++) {
#pragma GCC unroll 6
      for (int j = 0; j < i; j++) {
        double d[3] = {q[3 * j] - q[3 * i], q[3 * j + 1] - q[3 * i + 1], q[3 * j + 2] - q[3 * i + 2]};
        double inverse = 1 / cubed(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
        for (int k = 0; k < 3; k++) {
          sum[3 * i + k] += g * mass[j] * inverse * d[k];
          sum[3 * j + k] -= g * mass[i] * inverse * d[k];
        }
      }
    }
    a = sum;
  }
};

// SRKN6b of Blanes and Moan (2002). In odeint each stage drifts and then kicks.
template <std::size_t N, class Base = ode::symplectic_nystroem_stepper_base<
                             7, 4, State<N>, State<N>, double, State<N>, State<N>, double,
                             ode::array_algebra, ode::default_operations, ode::initially_resizer>>
struct BlanesMoan : Base {
  BlanesMoan()
      : Base({0.0, 0.24529895718427117, 0.60487266571108, -0.35017162289535114, -0.35017162289535114,
        0.60487266571108, 0.24529895718427117},
             {0.08298440641740502, 0.3963098014983681, -0.039056304922348434, 0.11952419401315068,
        -0.039056304922348434, 0.3963098014983681, 0.08298440641740502}) {}
};

template <std::size_t N, class System>
int adaptive(const Task& task, System system) {
  auto with = [&](auto controlled) {
    return report(task, [&](std::vector<double>& values) {
      State<N> y;
      std::copy_n(values.begin(), N, y.begin());
      ode::integrate_adaptive(controlled, system, y, 0.0, task.end, 1e-3);
      std::copy_n(y.begin(), N, values.begin());
    });
  };
  auto pair = [&](auto stepper) {
    return with(ode::make_controlled(task.absolute, task.tolerance, stepper));
  };
  if (task.method == "runge_kutta_dopri5") return pair(ode::runge_kutta_dopri5<State<N>>());
  if (task.method == "runge_kutta_cash_karp54") return pair(ode::runge_kutta_cash_karp54<State<N>>());
  if (task.method == "runge_kutta_fehlberg78") return pair(ode::runge_kutta_fehlberg78<State<N>>());
  return with(ode::bulirsch_stoer<State<N>>(task.absolute, task.tolerance));
}

template <std::size_t N, class Force>
int symplectic(const Task& task, Force force) {
  auto with = [&](auto prototype, auto system) {
    return report(task, [&](std::vector<double>& values) {
      auto stepper = prototype;
      std::pair<State<N>, State<N>> y;
      std::copy_n(values.begin(), N, y.first.begin());
      std::copy_n(values.begin() + N, N, y.second.begin());
      double h = task.tolerance;
      for (long i = 0, steps = std::lround(task.end / h); i < steps; i++) {
        stepper.do_step(system, y, i * h, h);
      }
      std::copy_n(y.first.begin(), N, values.begin());
      std::copy_n(y.second.begin(), N, values.begin() + N);
    });
  };
  if (task.method != "velocity_verlet") return with(BlanesMoan<N>(), force);
  return with(ode::velocity_verlet<State<N>>(),
              [=](const State<N>& q, const State<N>&, State<N>& a, double) { force(q, a); });
}

int main(int count, char** words) {
  Task task(count, words);
  if (task.problem == "lorenz") return adaptive<3>(task, Lorenz());
  if (task.problem == "arenstorf") return adaptive<4>(task, Arenstorf());
  if (task.problem == "pleiades") return adaptive<28>(task, Pleiades());
  if (task.problem == "kepler") return symplectic<2>(task, Kepler());
  return symplectic<18>(task, OuterSolarSystem());
}
