// CVODE's BDF on the stiff problems, with Jacobians written by hand. Its memory is made once and
// reinitialised for each solve.
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_band.h>
#include <sunlinsol/sunlinsol_dense.h>

#include "peer.hpp"

// A problem has rhs(n, y, f), and jacobian(n, y, J), where J(row, column) starts at zero.
struct Robertson {
  static void rhs(int, const double* y, double* f) {
    f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
    f[2] = 3e7 * y[1] * y[1];
    f[1] = -f[0] - f[2];
  }
  static void jacobian(int, const double* y, auto J) {
    J(0, 0) = -0.04, J(0, 1) = 1e4 * y[2], J(0, 2) = 1e4 * y[1], J(2, 1) = 6e7 * y[1];
    for (int j = 0; j < 3; j++) J(1, j) = -J(0, j) - J(2, j);
  }
};

struct VanDerPol {
  static void rhs(int, const double* y, double* f) {
    f[0] = y[1];
    f[1] = 1e6 * ((1 - y[0] * y[0]) * y[1] - y[0]);
  }
  static void jacobian(int, const double* y, auto J) {
    J(0, 1) = 1, J(1, 0) = 1e6 * (-2 * y[0] * y[1] - 1), J(1, 1) = 1e6 * (1 - y[0] * y[0]);
  }
};

struct Hires {
  static void rhs(int, const double* y, double* f) {
    double binding = 280 * y[5] * y[7];
    f[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
    f[1] = 1.71 * y[0] - 8.75 * y[1];
    f[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
    f[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
    f[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
    f[5] = -binding + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
    f[6] = binding - 1.81 * y[6];
    f[7] = -f[6];
  }
  static void jacobian(int, const double* y, auto J) {
    J(0, 0) = -1.71, J(0, 1) = 0.43, J(0, 2) = 8.32, J(1, 0) = 1.71, J(1, 1) = -8.75;
    J(2, 2) = -10.03, J(2, 3) = 0.43, J(2, 4) = 0.035;
    J(3, 1) = 8.32, J(3, 2) = 1.71, J(3, 3) = -1.12;
    J(4, 4) = -1.745, J(4, 5) = 0.43, J(4, 6) = 0.43;
    J(5, 3) = 0.69, J(5, 4) = 1.71, J(5, 5) = -280 * y[7] - 0.43, J(5, 6) = 0.69;
    J(5, 7) = -280 * y[5], J(6, 5) = 280 * y[7], J(6, 6) = -1.81, J(6, 7) = 280 * y[5];
    for (int j = 5; j < 8; j++) J(7, j) = -J(6, j);
  }
};

struct Oregonator {
  static constexpr double s = 77.27, q = 8.375e-6, w = 0.161;
  static void rhs(int, const double* y, double* f) {
    f[0] = s * (y[1] + y[0] * (1 - q * y[0] - y[1]));
    f[1] = (1 / s) * (y[2] - (1 + y[0]) * y[1]);
    f[2] = w * (y[0] - y[2]);
  }
  static void jacobian(int, const double* y, auto J) {
    J(0, 0) = s * (1 - 2 * q * y[0] - y[1]), J(0, 1) = s * (1 - y[0]);
    J(1, 0) = -y[1] / s, J(1, 1) = -(1 + y[0]) / s, J(1, 2) = 1 / s, J(2, 0) = w, J(2, 2) = -w;
  }
};

struct Pollution {
  // Species count from 1, and 0 is none.
  struct Reaction {
    double constant;
    int a, b, products[3];
  };
  static constexpr Reaction reactions[] = {
      {0.35, 1, 0, {2, 3}},       {26.6, 2, 4, {1}},     {12300, 2, 5, {1, 6}},
      {8.6e-4, 7, 0, {5, 5, 8}},  {8.2e-4, 7, 0, {8}},   {15000, 6, 7, {5, 8}},
      {1.3e-4, 9, 0, {5, 8, 10}}, {24000, 6, 9, {11}},   {16500, 2, 11, {1, 10, 12}},
      {9000, 1, 11, {13}},        {0.022, 13, 0, {1, 11}}, {12000, 2, 10, {1, 14}},
      {1.88, 14, 0, {5, 7}},      {16300, 1, 6, {15}},   {4.8e6, 3, 0, {4}},
      {3.5e-4, 4, 0, {16}},       {0.0175, 4, 0, {3}},   {1e8, 16, 0, {6, 6}},
      {4.44e11, 16, 0, {3}},      {1240, 6, 17, {5, 18}}, {2.1, 19, 0, {2}},
      {5.78, 19, 0, {1, 3}},      {0.0474, 1, 4, {19}},  {1780, 1, 19, {20}},
      {3.12, 20, 0, {1, 19}}};

  static void spread(const Reaction& r, double amount, double* into) {
    into[r.a - 1] -= amount;
    if (r.b) into[r.b - 1] -= amount;
    for (int product : r.products) {
      if (product) into[product - 1] += amount;
    }
  }
  static void rhs(int n, const double* __restrict y, double* __restrict f) {
    std::fill_n(f, n, 0.0);
#pragma GCC unroll 25
    for (const Reaction& r : reactions) spread(r, r.constant * y[r.a - 1] * (r.b ? y[r.b - 1] : 1), f);
  }
  static void jacobian(int, const double* y, auto J) {
    for (const Reaction& r : reactions) {
      spread(r, r.constant * (r.b ? y[r.b - 1] : 1), &J(0, r.a - 1));
      if (r.b) spread(r, r.constant * y[r.a - 1], &J(0, r.b - 1));
    }
  }
};

struct Brusselator {
  static double diffusion(int n) { return (n / 2 + 1.0) * (n / 2 + 1.0) / 50; }
  static void rhs(int n, const double* y, double* f) {
    double k = diffusion(n);
    for (int i = 0; i < n; i += 2) {
      double u = y[i], v = y[i + 1];
      double aroundU = (i == 0 ? 1 : y[i - 2]) + (i == n - 2 ? 1 : y[i + 2]);
      double aroundV = (i == 0 ? 3 : y[i - 1]) + (i == n - 2 ? 3 : y[i + 3]);
      f[i] = 1 + u * u * v - 4 * u + k * (aroundU - 2 * u);
      f[i + 1] = 3 * u - u * u * v + k * (aroundV - 2 * v);
    }
  }
  static void jacobian(int n, const double* y, auto J) {
    double k = diffusion(n);
    for (int i = 0; i < n; i += 2) {
      double u = y[i], v = y[i + 1];
      J(i, i) = 2 * u * v - 4 - 2 * k, J(i, i + 1) = u * u;
      J(i + 1, i) = 3 - 2 * u * v, J(i + 1, i + 1) = -u * u - 2 * k;
    }
    for (int i = 2; i < n; i++) J(i, i - 2) = J(i - 2, i) = k;
  }
};

template <class Problem, int bandwidth = 0>
int run(const Task& task) {
  static int n = task.initial.size();
  SUNContext context;
  SUNContext_Create(nullptr, &context);
  N_Vector y = N_VNew_Serial(n, context);
  N_VEnableFusedOps_Serial(y, SUNTRUE);
  N_VConst(0, y);
  SUNMatrix matrix =
      bandwidth ? SUNBandMatrix(n, bandwidth, bandwidth, context) : SUNDenseMatrix(n, n, context);
  void* cvode = CVodeCreate(CV_BDF, context);
  CVodeInit(cvode, [](double, N_Vector at, N_Vector f, void*) {
    Problem::rhs(n, NV_DATA_S(at), NV_DATA_S(f));
    return 0;
  }, 0, y);
  CVodeSStolerances(cvode, task.tolerance, task.absolute);
  CVodeSetMaxNumSteps(cvode, 1000000);
  CVodeSetLinearSolver(
      cvode, bandwidth ? SUNLinSol_Band(y, matrix, context) : SUNLinSol_Dense(y, matrix, context), matrix);
  CVodeSetJacFn(cvode, [](double, N_Vector at, N_Vector, SUNMatrix J, void*, N_Vector, N_Vector, N_Vector) {
    Problem::jacobian(n, NV_DATA_S(at), [J](int i, int j) -> double& {
      return bandwidth ? SM_ELEMENT_B(J, i, j) : SM_ELEMENT_D(J, i, j);
    });
    return 0;
  });
  return report(task, [&](std::vector<double>& values) {
    std::copy_n(values.begin(), n, NV_DATA_S(y));
    CVodeReInit(cvode, 0, y);
    double reached;
    if (CVode(cvode, task.end, y, &reached, CV_NORMAL) < 0) std::exit(1);
    std::copy_n(NV_DATA_S(y), n, values.begin());
  });
}

int main(int count, char** words) {
  Task task(count, words);
  if (task.problem == "rober") return run<Robertson>(task);
  if (task.problem == "vdpol") return run<VanDerPol>(task);
  if (task.problem == "hires") return run<Hires>(task);
  if (task.problem == "orego") return run<Oregonator>(task);
  if (task.problem == "pollu") return run<Pollution>(task);
  return run<Brusselator, 2>(task);
}
