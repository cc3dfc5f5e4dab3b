package dev.odeon.problems;

/** The right-hand sides of the chemical problems. */
final class Kinetics {
  private Kinetics() {}

  static void brusselator(double t, double[] y, double[] dy) {
    double autocatalysis = y[0] * y[0] * y[1];
    dy[0] = 1 + autocatalysis - 4 * y[0];
    dy[1] = 3 * y[0] - autocatalysis;
  }

  static void robertson(double t, double[] y, double[] dy) {
    double slow = 0.04 * y[0] - 1e4 * y[1] * y[2];
    double fast = 3e7 * y[1] * y[1];
    dy[0] = -slow;
    dy[1] = slow - fast;
    dy[2] = fast;
  }

  static void hires(double t, double[] y, double[] dy) {
    double binding = 280 * y[5] * y[7];
    dy[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
    dy[1] = 1.71 * y[0] - 8.75 * y[1];
    dy[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
    dy[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
    dy[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
    dy[5] = -binding + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
    dy[6] = binding - 1.81 * y[6];
    dy[7] = -dy[6];
  }

  static void oregonator(double t, double[] y, double[] dy) {
    dy[0] = 77.27 * (y[1] + y[0] * (1 - 8.375e-6 * y[0] - y[1]));
    dy[1] = (y[2] - (1 + y[0]) * y[1]) / 77.27;
    dy[2] = 0.161 * (y[0] - y[2]);
  }

  /** The rates are numbered as in Verwer (1994). */
  static void pollution(double t, double[] y, double[] dy) {
    double r1 = 0.35 * y[0];
    double r2 = 26.6 * y[1] * y[3];
    double r3 = 12300 * y[1] * y[4];
    double r4 = 8.6e-4 * y[6];
    double r5 = 8.2e-4 * y[6];
    double r6 = 15000 * y[5] * y[6];
    double r7 = 1.3e-4 * y[8];
    double r8 = 24000 * y[5] * y[8];
    double r9 = 16500 * y[1] * y[10];
    double r10 = 9000 * y[0] * y[10];
    double r11 = 0.022 * y[12];
    double r12 = 12000 * y[1] * y[9];
    double r13 = 1.88 * y[13];
    double r14 = 16300 * y[0] * y[5];
    double r15 = 4.8e6 * y[2];
    double r16 = 3.5e-4 * y[3];
    double r17 = 0.0175 * y[3];
    double r18 = 1e8 * y[15];
    double r19 = 4.44e11 * y[15];
    double r20 = 1240 * y[5] * y[16];
    double r21 = 2.1 * y[18];
    double r22 = 5.78 * y[18];
    double r23 = 0.0474 * y[0] * y[3];
    double r24 = 1780 * y[0] * y[18];
    double r25 = 3.12 * y[19];
    dy[0] = r2 + r3 + r9 + r11 + r12 + r22 + r25 - r1 - r10 - r14 - r23 - r24;
    dy[1] = r1 + r21 - r2 - r3 - r9 - r12;
    dy[2] = r1 + r17 + r19 + r22 - r15;
    dy[3] = r15 - r2 - r16 - r17 - r23;
    dy[4] = 2 * r4 + r6 + r7 + r13 + r20 - r3;
    dy[5] = r3 + 2 * r18 - r6 - r8 - r14 - r20;
    dy[6] = r13 - r4 - r5 - r6;
    dy[7] = r4 + r5 + r6 + r7;
    dy[8] = -r7 - r8;
    dy[9] = r7 + r9 - r12;
    dy[10] = r8 + r11 - r9 - r10;
    dy[11] = r9;
    dy[12] = r10 - r11;
    dy[13] = r12 - r13;
    dy[14] = r14;
    dy[15] = r16 - r18 - r19;
    dy[16] = -r20;
    dy[17] = r20;
    dy[18] = r23 + r25 - r21 - r22 - r24;
    dy[19] = r24 - r25;
  }

  static void d4(double t, double[] y, double[] dy) {
    dy[0] = -0.013 * y[0] - 1000 * y[0] * y[2];
    dy[1] = -2500 * y[1] * y[2];
    dy[2] = dy[0] + dy[1];
  }

  static void chemicalOscillator(double t, double[] y, double[] dy) {
    double free = 1 - y[3] - y[4];
    double release = 100 * free - 2000 * y[0] * y[3];
    double binding = 100 * y[2] * free - 2600 * y[4];
    dy[0] = 100 - y[0] + release;
    dy[1] = y[0] - y[1];
    dy[2] = y[1] - y[2] - binding;
    dy[3] = release + 600 * y[4];
    dy[4] = binding;
  }
}
