package credal.solver.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** One problem's allowance of time and memory, shared by its threads. */
public final class Budget {
  /** Starting a thread takes about a tenth of a millisecond, so shorter problems go without. */
  private static final long NANOS_BEFORE_HELP = 3_000_000;

  private final long start = System.nanoTime();
  private final long nanosAllowed;
  private final long bytesAllowed;
  public final AtomicLong bytesTaken = new AtomicLong();
  private final BooleanSupplier cancelled;
  private final List<Tally> tallies = new ArrayList<>(1);
  final Cores cores;
  private volatile boolean deservesHelp;
  private volatile boolean abandoned;

  public Budget(long nanosAllowed, long bytesAllowed, Cores cores, BooleanSupplier cancelled) {
    this.nanosAllowed = nanosAllowed;
    this.bytesAllowed = bytesAllowed;
    this.cores = cores;
    this.cancelled = cancelled;
  }

  /** Throws if the work should stop. */
  public void check() {
    if (abandoned || cancelled.getAsBoolean()) {
      throw new CancellationException("The problem was cancelled");
    }
    long nanos = elapsedNanos();
    if (nanos > nanosAllowed) {
      throw new OutOfTime();
    }
    if (nanos > NANOS_BEFORE_HELP && !deservesHelp) {
      deservesHelp = true;
    }
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** Claims memory, before it is allocated. */
  public void reserve(long bytes) {
    long total = bytesTaken.addAndGet(bytes);
    if (total > bytesAllowed) {
      bytesTaken.addAndGet(-bytes);
      throw new OutOfRoom(total);
    }
  }

  /** Claims memory that the work could do without, while a quarter of the limit holds all. */
  public boolean reserveIfPlentiful(long bytes) {
    boolean plentiful = 4 * (bytesTaken.get() + bytes) <= bytesAllowed;
    if (plentiful) {
      bytesTaken.addAndGet(bytes);
    }
    return plentiful;
  }

  /** Claims memory for a table of doubles, and returns the bytes claimed. */
  public long reserveTable(long rows, long columns) {
    long bytes = rows * (columns + 3) * Double.BYTES;
    reserve(bytes);
    return bytes;
  }

  public void release(long bytes) {
    bytesTaken.addAndGet(-bytes);
  }

  /** Does some work, and then gives back all the memory that it claimed. */
  public <T> T borrowing(Supplier<T> work) {
    long taken = bytesTaken.get();
    try {
      return work.get();
    } finally {
      bytesTaken.set(taken);
    }
  }

  /** Returns new counters, for one thread. */
  public synchronized Tally newTally() {
    Tally tally = new Tally(this);
    tallies.add(tally);
    return tally;
  }

  /** Returns the counts of all threads together. */
  public synchronized Tally total() {
    Tally total = new Tally(this);
    for (Tally tally : tallies) {
      total.comparisons += tally.comparisons;
      total.linearPrograms += tally.linearPrograms;
      total.iterations += tally.iterations;
      total.earlyStops += tally.earlyStops;
      total.exactFallbacks += tally.exactFallbacks;
    }
    return total;
  }

  /** A helper may come to need as much as is taken already, and must not crowd out the rest. */
  boolean canAffordHelp() {
    return deservesHelp && 4 * bytesTaken.get() <= bytesAllowed;
  }

  void abandon() {
    abandoned = true;
  }

  /** The time limit has passed. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The memory limit would be passed. */
  public static final class OutOfRoom extends RuntimeException {
    private static final long serialVersionUID = 1;
    public final long bytesNeeded;

    OutOfRoom(long bytesNeeded) {
      this.bytesNeeded = bytesNeeded;
    }
  }
}
