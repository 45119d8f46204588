package credal.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says how a long run is going. Silent anywhere else. Thread safe. */
public final class Progress implements AutoCloseable {
  /** The launcher sets this when standard error is a terminal, which Java cannot find out. */
  private static final String TERMINAL_PROPERTY = "credal.terminal";

  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 250;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private @Nullable Timer timer;
  private String text = "Working";
  private int drawn;

  private Progress(PrintWriter err) {
    this.err = err;
  }

  /** Starts the clock. Nothing shows for the first second. */
  public static Progress on(PrintWriter err) {
    Progress progress = new Progress(err);
    if (Boolean.getBoolean(TERMINAL_PROPERTY)) {
      progress.startDrawing();
    }
    return progress;
  }

  /** Sets the line's text, which should fit a narrow terminal. */
  public synchronized void show(String status) {
    text = status;
  }

  /** Takes the line away while something else is printed. */
  public synchronized void hideFor(Runnable printing) {
    erase();
    printing.run();
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    erase();
  }

  private synchronized void startDrawing() {
    TimerTask redraw =
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        };
    timer = new Timer("credal-progress", true);
    timer.schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
  }

  private synchronized void draw() {
    if (timer != null) {
      String line = text + " (" + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s)";
      overwrite(line);
    }
  }

  private void erase() {
    if (drawn > 0) {
      overwrite("");
    }
  }

  /** Leaves the cursor at the start, so that a message from elsewhere replaces the line. */
  private void overwrite(String line) {
    err.print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }
}
