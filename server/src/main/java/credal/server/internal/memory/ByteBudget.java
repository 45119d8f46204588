package credal.server.internal.memory;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Bounds the bytes of all bodies in hand. So that slow clients cannot keep others out, large bodies
 * leave some room to small ones, and a body that has been in transit for long gives up its room to
 * any that needs it. Thread safe.
 */
public final class ByteBudget {
  private static final long SMALL_BODY = 256 << 10;
  private static final Duration SLOW_TRANSFER = Duration.ofSeconds(2);

  private final long capacity;
  private final LongSupplier nanoTime;

  /** Oldest first. */
  private final Map<Lease, Transfer> transfers = new LinkedHashMap<>();

  private long used;

  /** Takes the number of bytes, and a clock like {@link System#nanoTime}. */
  public ByteBudget(long capacity, LongSupplier nanoTime) {
    this.capacity = capacity;
    this.nanoTime = nanoTime;
  }

  /** Returns a lease of no bytes yet, which its holder must close. */
  public Lease lease() {
    return new Lease();
  }

  public synchronized long used() {
    return used;
  }

  private synchronized boolean resize(Lease lease, long bytes, List<Runnable> aborts) {
    if (lease.closed) {
      return false;
    }
    long limit = bytes <= SMALL_BODY ? capacity : capacity - capacity / 8;
    long growth = bytes - lease.bytes;
    if (growth > 0 && used + growth > limit) {
      evictSlowTransfers(lease, limit - growth, aborts);
      if (used + growth > limit) {
        return false;
      }
    }
    used += growth;
    lease.bytes = bytes;
    return true;
  }

  private void evictSlowTransfers(Lease spared, long target, List<Runnable> aborts) {
    long now = nanoTime.getAsLong();
    Iterator<Map.Entry<Lease, Transfer>> oldest = transfers.entrySet().iterator();
    while (used > target && oldest.hasNext()) {
      Map.Entry<Lease, Transfer> entry = oldest.next();
      Lease lease = entry.getKey();
      if (now - entry.getValue().start() < SLOW_TRANSFER.toNanos()) {
        return;
      }
      if (!lease.equals(spared) && lease.bytes > 0) {
        aborts.add(entry.getValue().abort());
        oldest.remove();
        release(lease);
      }
    }
  }

  private void release(Lease lease) {
    used -= lease.bytes;
    lease.bytes = 0;
    lease.closed = true;
  }

  private record Transfer(long start, Runnable abort) {}

  /** One request's part of the budget: first its body, and then its reply. */
  public final class Lease implements AutoCloseable {
    private long bytes;
    private boolean closed;

    private Lease() {}

    /** Holds this many bytes in all, or returns false and holds what it did. */
    public boolean resize(long total) {
      List<Runnable> aborts = new ArrayList<>();
      boolean fits = ByteBudget.this.resize(this, total, aborts);
      aborts.forEach(Runnable::run);
      return fits;
    }

    /** Says that the bytes wait on the client. If the lease is taken back, {@code abort} runs. */
    public void beginTransfer(Runnable abort) {
      synchronized (ByteBudget.this) {
        transfers.remove(this);
        if (!closed) {
          transfers.put(this, new Transfer(nanoTime.getAsLong(), abort));
        }
      }
    }

    /** Says that the bytes now wait on the server. Returns false if they were taken back. */
    public boolean endTransfer() {
      synchronized (ByteBudget.this) {
        transfers.remove(this);
        return !closed;
      }
    }

    @Override
    public void close() {
      synchronized (ByteBudget.this) {
        transfers.remove(this);
        release(this);
      }
    }
  }
}
