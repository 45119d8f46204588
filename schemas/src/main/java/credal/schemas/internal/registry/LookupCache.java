package credal.schemas.internal.registry;

import credal.schemas.internal.registry.RegistryFailure.Kind;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps what a registry has answered, and paces the look-ups that fail. Thread safe.
 *
 * @param <K> what is looked up
 * @param <V> the answer
 */
public final class LookupCache<K, V> {
  private static final int MAX_ENTRIES = 1000;
  private static final long PAUSE = Duration.ofMillis(250).toNanos();

  /** How long a node may take to hear of a schema that was registered at another. */
  private static final long LAG = Duration.ofSeconds(2).toNanos();

  /** After this long an id that was not found is new again, and the registry may lag again. */
  private static final long MEMORY = Duration.ofMinutes(1).toNanos();

  private final Map<K, V> answers = new ConcurrentHashMap<>();
  private final Map<K, Miss> misses = new ConcurrentHashMap<>();
  private volatile long lastSweep = System.nanoTime();

  /** Asks the registry. */
  public interface Lookup<V> {
    V run() throws RegistryFailure;
  }

  /**
   * Returns the answer for a key.
   *
   * @param waits whether to wait for a registry that may be lagging. A caller that does not must
   *     come back after {@code NOT_FOUND_YET}, and is given a very recent failure without a
   *     request.
   */
  public V get(K key, boolean waits, Lookup<V> lookup) throws RegistryFailure {
    V answer = answers.get(key);
    while (answer == null) {
      try {
        answer = attempt(key, waits, lookup);
      } catch (RegistryFailure e) {
        if (!waits || e.kind() != Kind.NOT_FOUND_YET) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE);
      }
    }
    return answer;
  }

  private V attempt(K key, boolean waits, Lookup<V> lookup) throws RegistryFailure {
    long start = System.nanoTime();
    sweep(start);
    Miss last = misses.get(key);
    if (last != null && !waits) {
      // Only the caller that renews the miss asks again, so a silent registry holds one thread.
      if (start - last.at < last.pause || !misses.replace(key, last, last.renewed(start))) {
        throw last.failure;
      }
    }
    try {
      V answer = lookup.run();
      if (answers.size() >= MAX_ENTRIES) {
        answers.clear();
      }
      answers.put(key, answer);
      misses.remove(key);
      return answer;
    } catch (RegistryFailure e) {
      long now = System.nanoTime();
      boolean again = last != null && last.failure.kind().compareTo(Kind.NOT_FOUND) >= 0;
      long since = last != null && again ? last.since : now;
      RegistryFailure failure =
          e.kind() == Kind.NOT_FOUND && start - since < LAG
              ? new RegistryFailure(Kind.NOT_FOUND_YET, e.getMessage())
              : e;
      misses.put(key, new Miss(failure, since, now, Math.max(PAUSE, now - start)));
      throw failure;
    } catch (RuntimeException | StackOverflowError e) {
      misses.remove(key);
      throw e;
    }
  }

  private void sweep(long now) {
    if (now - lastSweep > LAG) {
      lastSweep = now;
      misses.values().removeIf(miss -> now - miss.at > MEMORY);
    }
  }

  /** A failure {@code at} some time, of a kind that has held {@code since} another. */
  private record Miss(RegistryFailure failure, long since, long at, long pause) {
    Miss renewed(long now) {
      return new Miss(failure, since, now, MEMORY);
    }
  }
}
