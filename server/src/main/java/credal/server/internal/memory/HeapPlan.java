package credal.server.internal.memory;

/**
 * Shares out the heap so that the worst requests on every thread still fit. Each request is first
 * tried within a small allowance. One that outgrows it waits for one of a few large slots.
 *
 * @param heldBytes for the bodies of all requests and replies in hand
 * @param small what a request may use on any thread
 * @param large what it may use in a large slot
 * @param largeSlots how many requests may use that much at once
 * @param maxConnections how many connections may be open
 */
public record HeapPlan(
    long heldBytes, Allowance small, Allowance large, int largeSlots, int maxConnections) {
  private static final long HEAP_PER_CONNECTION = 64 << 10;
  private static final int MOST_CONNECTIONS = 16_384;

  /**
   * Gives half of the heap to the large slots, an eighth to bodies and a sixteenth to the small
   * allowances. The rest is for connections, libraries and the collector.
   *
   * @param maxMemory the solver's limit, which a small heap lowers
   */
  public static HeapPlan of(long heap, int threads, long maxMemory) {
    long held = heap / 8;
    int slots = (int) Math.max(1, Math.min(threads, heap / 2 / 8 / maxMemory));
    return new HeapPlan(
        held,
        allowance(heap / 16 / threads, maxMemory, held),
        allowance(heap / 2 / slots, maxMemory, held),
        slots,
        (int) Math.min(MOST_CONNECTIONS, heap / HEAP_PER_CONNECTION));
  }

  /** A reply is written once the solver's tables are gone, so it needs no part of its own. */
  private static Allowance allowance(long share, long maxMemory, long held) {
    return new Allowance(share / 2, Math.min(maxMemory, share / 2), Math.min(held / 2, share / 8));
  }

  /** Returns the size past which no body could be held and read. */
  public long largestBody() {
    return Math.min(Math.min(heldBytes / 2, large.reading() / 4), 1 << 30);
  }
}
