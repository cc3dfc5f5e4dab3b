package dev.odeon.processor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Writes random bodies of {@code f} and of Hamiltonians, in the form of {@link Specimens}. */
final class RandomBodies {
  private static final String MEMBERS =
      """
      final double gain = 0.75 + Math.sin(1);
      double input = -0.375;
      int count = 3;
      final double[] weights = {0.5, -1.25, 2};
      private static final double[] TABLE = {1.5, -0.25, 0.125};
      enum Mode { LOW, MID, HIGH }
      Mode mode = Mode.MID;
      record Pair(double a, double b) {
        Pair {
          if (b < -1) b = -1 - b * b / (1 + b * b);
        }
        Pair mix(Pair other) { return new Pair(a + other.b, b * Math.cos(other.a())); }
      }
      static double opaque(double x, double z) {
        java.util.function.DoubleUnaryOperator wave = u -> Math.sin(u + z) * z;
        return wave.applyAsDouble(x);
      }
      static double positive(double x) {
        if (!(x > 0)) throw new IllegalArgumentException();
        return Math.log1p(x);
      }
      """;

  private final Random random;
  private final List<String> reals = new ArrayList<>();
  private final List<String> wholes = new ArrayList<>();
  private final List<String> counters = new ArrayList<>();
  private final List<String> loops = new ArrayList<>();
  private final List<String> helpers = new ArrayList<>();
  private int variables;

  /** Whether the body keeps to operations whose results differences can judge. */
  final boolean differentiable;

  RandomBodies(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    differentiable = seed % 4 != 3;
  }

  /** Returns a right-hand side with so many statements at its top level. */
  String rhs(int statements) {
    String members = MEMBERS + helper() + helper();
    String body = body(List.of("y[0]", "y[1]", "y[2]", "t"), statements, "{ dy[1] = %s; return; }");
    return body
        + "dy[0] = a + cells[0] + pair.a;\ndy[1] += b - k + cells[1];\ndy[2] = c * pair.b() + cells[2];\n---\n"
        + members;
  }

  String hamiltonian(int statements) {
    String members = MEMBERS + helper();
    return "@Ode(dimension = 4) final class Model { @Hamiltonian double energy(double t, double[] y) {\n"
        + body(List.of("y[0]", "y[1]", "y[2]", "y[3]", "t"), statements, "return %s;")
        + "return a * b + c + k + cells[0] * cells[1] + cells[2] + pair.a * pair.b;\n}\n"
        + members
        + "}";
  }

  private String helper() {
    String name = "helper" + helpers.size();
    String code = body(List.of("u", "v"), 1, "return %s;");
    helpers.add(name);
    return "private double "
        + name
        + "(double u, double v) {\n"
        + code
        + "return a + b * Math.sin(c + cells[1]);\n}\n";
  }

  private String body(List<String> inputs, int statements, String exit) {
    reals.clear();
    wholes.clear();
    reals.addAll(inputs);
    StringBuilder code =
        new StringBuilder(
            fill("double a = $i, b = $i * $i, c = $i;\nint k = count;\n")
                + fill(
                    "double[] cells = {$i, $i, 1}, alias = cells;\nvar pair = new Pair($i, $i);\n"));
    reals.addAll(List.of("a", "b", "c", "pair.a", "pair.b()"));
    wholes.add("k");
    for (int i = 0; i < statements; i++) {
      code.append(statement(2, statements > 20 && i < statements - 3 ? "" : exit));
      if (statements > 20) {
        // Keeps every statement alive, and the derivatives of a long body moderate.
        code.append(
            fill(
                "c = 0.5 * Math.sin(c + a / 4); a = 0.5 * Math.sin(a + b + $i); b = 0.5 * Math.cos(b);\n"));
      }
    }
    return code.toString();
  }

  private String block(int depth, String exit) {
    int known = reals.size();
    StringBuilder code = new StringBuilder("{\n");
    for (int i = random.nextInt(2); i >= 0; i--) {
      code.append(statement(depth, exit));
    }
    reals.subList(known, reals.size()).clear();
    return code + "}\n";
  }

  private String statement(int depth, String exit) {
    return switch (random.nextInt(depth == 0 ? 8 : 15)) {
      case 0, 1, 2 -> pick("a", "b", "c") + pick(" = ", " += ", " -= ", " *= ") + real(3) + ";\n";
      case 3 -> {
        String name = "x" + variables++;
        String code = pick("double ", "var ") + name + " = " + real(3) + ";\n";
        reals.add(name);
        yield code;
      }
      case 4 ->
          fill(
              pick(
                  "k = $w % 9;\n",
                  "k++;\n", "k ^= $w & 7;\n", "k += Math.sin($r);\n", "k >>= 1;\n"));
      case 5 -> fill(pick("cells", "alias") + pick("[$x] = $r;\n", "[$x] += $r;\n"));
      case 6 ->
          fill(
              pick(
                  "pair = pair.mix(new Pair($r, $r));\n",
                  "pair = $b ? pair : new Pair($r, a);\n",
                  "alias = $b ? cells : new double[] {a, b, $r};\n",
                  "alias = alias.clone();\n"));
      case 7 -> jump(exit);
      case 8, 9 -> fill("if ($b) ") + block(depth - 1, exit);
      case 10, 11 -> fill("if ($b) ") + block(depth - 1, exit) + "else " + block(depth - 1, exit);
      case 12 -> selection(depth, exit);
      default -> loop(depth, exit);
    };
  }

  private String jump(String exit) {
    if (loops.isEmpty() || random.nextInt(5) == 0) {
      return exit.isEmpty() ? "" : fill("if ($i > 1 && $b) ") + exit.formatted(real(2)) + "\n";
    }
    String label = pick("", " " + loops.get(random.nextInt(loops.size())));
    return fill("if ($b) ") + pick("break", "continue") + label + ";\n";
  }

  private String selection(int depth, String exit) {
    boolean byMode = random.nextInt(3) == 0;
    List<String> labels =
        new ArrayList<>(
            byMode
                ? List.of("case LOW", "case MID", "default")
                : List.of("case 0", "case 1, -2", "default"));
    Collections.shuffle(labels, random);
    StringBuilder code =
        new StringBuilder(
            fill(byMode ? "switch ($b ? mode : Mode.LOW) {\n" : "switch ($w % 3) {\n"));
    boolean arrows = random.nextBoolean();
    for (String label : labels.subList(0, 2 + random.nextInt(2))) {
      code.append(label).append(arrows ? " -> " : ": ").append(block(depth - 1, exit));
      code.append(arrows ? "" : pick("", "break;\n"));
    }
    return code + "}\n";
  }

  private String loop(int depth, String exit) {
    String counter = "i" + variables++;
    String label = "loop" + variables;
    String head =
        pick(
            "%2$s: for (int %1$s = 0; %1$s < 3; %1$s++) ",
            "%2$s: for (int %1$s : new int[] {2, 0}) ",
            "%2$s: for (int %1$s = 2; %1$s > 0 && a < 1; --%1$s) ");
    counters.add(counter);
    loops.add(label);
    String body = block(depth - 1, exit);
    counters.remove(counter);
    loops.remove(label);
    return head.formatted(counter, label) + body;
  }

  private String real(int depth) {
    if (depth <= 0) {
      return random.nextInt(4) > 0
          ? pick(reals)
          : fill(
              pick("gain", "input", "0.5", "-2.0", "1.0", "TABLE[$x]", "weights[$x]", "alias[$x]"),
              0);
    }
    String form =
        switch (random.nextInt(10)) {
          case 0, 1, 2 ->
              pick("($r + $r)", "($r - $r)", "($r * $r)", "(-($r))", "($r / (2 + Math.cos($r)))");
          case 3, 4 ->
              "Math."
                  + pick(
                      "sin($r)",
                      "tanh($r)",
                      "atan($r)",
                      "exp(Math.cos($r))",
                      "abs($r)",
                      "min($r, $r)",
                      "max($r, $r)",
                      "hypot($r, $r)",
                      "atan2($r, 1.5 + Math.sin($r))",
                      "pow(Math.sin($r), 3)",
                      "pow(2 + Math.sin($r), Math.cos($r))",
                      "floor($r)",
                      "fma($r, 0.25, $r)",
                      "copySign($r, $i)");
          case 5 ->
              pick(
                  "($b ? $r : $r)",
                  "($b ? $w % 3 : $r)",
                  "(($b ? 1 : 2.0) / 4)",
                  "($w % 5 / 2 * $r)");
          case 6 ->
              pick(
                      "(# > 0.1 ? Math.sqrt(#) : $r)",
                      "(# <= 0.1 ? $r : Math.log(#))",
                      "(# > 0 ? positive(#) : $r)")
                  .replace("#", pick(reals));
          case 7 ->
              pick(
                  "opaque($i, Math.sin($r))",
                  "(switch ($w & 3) { case 0 -> 1; case 2 -> $r; default -> { yield $r; } })",
                  helpers.isEmpty() ? "(a++)" : pick(helpers) + "(Math.sin($r), $i)",
                  "(b -= Math.sin($r))");
          case 8 ->
              differentiable
                  ? "($r % 1.5)"
                  : pick(
                      "(double) ((float) $r * 1.1f + $w)",
                      "($r / $r)",
                      "Math.sqrt($r)",
                      "(0.0 * $r)",
                      "(double) ((long) ($r * 1e12) >> $w)",
                      "(double) ($b ? $w : 0.1f)");
          default -> "$r";
        };
    return fill(form, depth - 1 - random.nextInt(2));
  }

  private String whole(int depth) {
    if (depth <= 0) {
      return pick("count", "2", "(-7)", pick(wholes), counters.isEmpty() ? "1" : pick(counters));
    }
    return fill(
        pick(
            "($w + $w)",
            "($w * $w)",
            "($w / 2)",
            "($w << $w)",
            "($w >>> 29)",
            "(~$w)",
            "((int) (2 * $r))",
            "($b ? $w : $w)",
            "(k == 0 ? 1 : 12 / k)",
            "Math.min($w, $w)",
            "$w"),
        depth - 1);
  }

  private String truth(int depth) {
    return fill(
        depth <= 0
            ? pick("($i > 0)", "($i < $i + 0.3)", "($w > 1)", "(mode == Mode.MID)", "($i <= input)")
            : pick(
                "($r < $r + 0.01)",
                "($b && $b)",
                "($b || $b)",
                "(!$b)",
                "($b ^ $b)",
                "($w == $w)",
                "$b",
                "$b"),
        depth - 1);
  }

  private String index(int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      return "Math.floorMod(" + whole(1) + ", 3)";
    }
    return counters.isEmpty() ? pick("0", "1", "2") : pick(counters);
  }

  private String fill(String form) {
    return fill(form, 2);
  }

  /**
   * Replaces {@code $r $w $b $x $i} by a real, a whole number, a truth, an index and a variable.
   */
  private String fill(String form, int depth) {
    return Pattern.compile("\\$(\\w)")
        .matcher(form)
        .replaceAll(
            hole ->
                switch (hole.group(1)) {
                  case "r" -> real(depth);
                  case "w" -> whole(Math.min(depth, 2));
                  case "b" -> truth(Math.min(depth, 1));
                  case "x" -> index(depth);
                  default -> pick(reals);
                });
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
