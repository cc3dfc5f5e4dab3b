package dev.odeon.ensemble;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Draws a bar, the count and the time that is left, in ASCII, on one line. */
final class ProgressBar implements Progress {
  private static final int CELLS = 30;

  private final PrintStream out;
  private final LongSupplier nanoseconds;
  private long start;
  private String shown = "";

  ProgressBar(PrintStream out, LongSupplier nanoseconds) {
    this.out = out;
    this.nanoseconds = nanoseconds;
  }

  @Override
  public void update(int completed, int total) {
    long now = nanoseconds.getAsLong();
    if (shown.isEmpty()) {
      start = now;
    }
    double elapsed = 1e-9 * (now - start);
    boolean foreseeable = completed > 0 && completed < total && elapsed >= 1;
    long left = foreseeable ? Math.round(elapsed * (total - completed) / completed) : 0;
    draw(
        completed,
        total,
        foreseeable ? String.format(Locale.ROOT, ", %d:%02d left", left / 60, left % 60) : "");
  }

  @Override
  public void end(int completed, int total) {
    draw(completed, total, completed < total ? ", stopped" : "");
    out.println();
    shown = "";
  }

  private void draw(int completed, int total, String remark) {
    int percent = total == 0 ? 100 : (int) (100L * completed / total);
    int filled = CELLS * percent / 100;
    String bar = "#".repeat(filled) + "-".repeat(CELLS - filled);
    String line =
        String.format(Locale.ROOT, "[%s] %3d%% %d/%d%s", bar, percent, completed, total, remark);
    if (!line.equals(shown)) {
      out.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
      out.flush();
      shown = line;
    }
  }
}
