package credal.solver.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a loop on the calling thread, which idle cores join once the problem has proved long. */
public final class ParallelLoop {
  private final Budget budget;
  private final int count;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final List<Thread> helpers = new ArrayList<>();

  private ParallelLoop(Budget budget, int count) {
    this.budget = budget;
    this.count = count;
  }

  /**
   * Hands out the numbers from 0 to {@code count - 1}, in order, each once.
   *
   * @param own the loop's body on the calling thread
   * @param forHelper makes the body for another thread; runs on the calling one
   */
  public static void forEach(
      Budget budget, int count, IntConsumer own, Supplier<IntConsumer> forHelper) {
    int alone = 0;
    while (alone < count && !budget.canAffordHelp()) {
      own.accept(alone++);
    }
    if (alone < count) {
      ParallelLoop loop = new ParallelLoop(budget, count);
      loop.next.set(alone);
      loop.lead(own, forHelper);
    }
  }

  private void lead(IntConsumer own, Supplier<IntConsumer> forHelper) {
    try {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        if (next.get() < count && budget.canAffordHelp() && budget.cores.enterIfIdle()) {
          recruit(forHelper);
        }
        own.accept(index);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    helpers.forEach(this::join);
    Throwable cause = failure.get();
    if (cause instanceof RuntimeException e) {
      throw e;
    }
    if (cause instanceof Error e) {
      throw e;
    }
  }

  private void recruit(Supplier<IntConsumer> forHelper) {
    try {
      IntConsumer body = forHelper.get();
      Thread helper = new Thread(() -> help(body), "credal-solver-helper");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    } catch (RuntimeException | Error e) {
      budget.cores.leave();
      throw e;
    }
  }

  private void help(IntConsumer body) {
    try {
      int index;
      while (!budget.cores.crowded() && (index = next.getAndIncrement()) < count) {
        body.accept(index);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      budget.cores.leave();
    }
  }

  private void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
    next.set(count);
    budget.abandon();
  }

  private void join(Thread helper) {
    try {
      helper.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new CancellationException("The solving thread was interrupted"));
    }
  }
}
