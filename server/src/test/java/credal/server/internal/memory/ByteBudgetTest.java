package credal.server.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ByteBudgetTest {
  private static final int MIB = 1 << 20;

  private long now;
  private final ByteBudget budget = new ByteBudget(8 * MIB, () -> now);
  private final List<String> aborted = new ArrayList<>();

  @Test
  void largeBodiesLeaveRoomForSmallOnes() {
    ByteBudget.Lease large = budget.lease();
    assertThat(large.resize(7 * MIB)).isTrue();
    assertThat(budget.lease().resize(MIB / 2)).isFalse();
    assertThat(budget.lease().resize(1000)).isTrue();
    large.close();
    large.close();
    assertThat(budget.used()).isEqualTo(1000);
  }

  @Test
  void onlyASlowTransferLosesItsRoomAndTheOldestFirst() {
    ByteBudget.Lease beingSolved = transfer("being solved");
    assertThat(beingSolved.endTransfer()).isTrue();
    ByteBudget.Lease oldest = transfer("oldest");
    transfer("newer");
    assertThat(budget.lease().resize(2 * MIB)).isFalse();

    now += Duration.ofSeconds(3).toNanos();
    assertThat(budget.lease().resize(2 * MIB)).isTrue();
    assertThat(aborted).containsExactly("oldest");
    assertThat(oldest.resize(1)).isFalse();
    assertThat(oldest.endTransfer()).isFalse();
    assertThat(budget.used()).isEqualTo(6 * MIB);
  }

  private ByteBudget.Lease transfer(String name) {
    ByteBudget.Lease lease = budget.lease();
    lease.beginTransfer(() -> aborted.add(name));
    assertThat(lease.resize(2 * MIB)).isTrue();
    return lease;
  }
}
