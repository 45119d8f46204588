package credal.solver.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ParallelLoopTest {
  private final Cores cores = new Cores(2);
  private final CompletableFuture<Void> helped = new CompletableFuture<>();

  private Budget longJob() {
    cores.enter();
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, cores, () -> false);
    while (!budget.canAffordHelp() || Cores.Jit.needsCore(1)) {
      budget.check();
    }
    return budget;
  }

  @Test
  void anIdleCoreJoinsAndEachNumberIsHandedOutOnce() {
    AtomicIntegerArray visits = new AtomicIntegerArray(1000);
    IntConsumer own = i -> helped.thenRun(() -> visits.incrementAndGet(i)).join();
    IntConsumer helper =
        i -> {
          visits.incrementAndGet(i);
          helped.complete(null);
        };
    ParallelLoop.forEach(longJob(), visits.length(), own, () -> helper);
    assertThat(IntStream.range(0, visits.length()).map(visits::get)).containsOnly(1);
    assertThat(cores.enterIfIdle()).as("the helper's core is free again").isTrue();
  }

  @Test
  void aBusyCoreIsLeftAlone() {
    cores.enter();
    ParallelLoop.forEach(
        longJob(),
        100,
        i -> {},
        () -> {
          helped.complete(null);
          return i -> {};
        });
    assertThat(helped).isNotDone();
  }

  @Test
  void aHelpersFailureReachesTheCaller() {
    IntConsumer failing =
        i -> {
          helped.complete(null);
          throw new Budget.OutOfTime();
        };
    assertThatThrownBy(
            () -> ParallelLoop.forEach(longJob(), 100, i -> helped.join(), () -> failing))
        .isInstanceOf(Budget.OutOfTime.class);
  }
}
