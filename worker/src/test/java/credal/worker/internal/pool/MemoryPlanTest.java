package credal.worker.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemoryPlanTest {
  private static final int MIB = 1 << 20;

  @Test
  void aSmallHeapRunsOneLargeProblemAtATime() {
    MemoryPlan plan = MemoryPlan.of(256L * MIB, 8, 16 * MIB, 64 * MIB);
    assertThat(plan).isEqualTo(new MemoryPlan(16 * MIB, 1, MIB, 2, true));
  }

  @Test
  void aLargeHeapHoldsNoThreadBack() {
    assertThat(MemoryPlan.of(2048L * MIB, 8, 16 * MIB, 64 * MIB).largeSlots()).isEqualTo(8);
  }

  @Test
  void limitsPastTheHeapStillLeaveASlot() {
    MemoryPlan plan = MemoryPlan.of(128L * MIB, 2, 16 * MIB, Long.MAX_VALUE);
    assertThat(plan.largeSlots()).isOne();
    assertThat(plan.fits()).isFalse();
  }
}
