package credal.worker.internal.pool;

/**
 * Shares out the heap so that the worst inputs on every thread still fit. Each thread may use a
 * small share at any time. A problem that needs more, up to the solver's limit, waits for one of a
 * few large slots.
 *
 * @param heldBytes for records taken from Kafka and replies not yet acknowledged
 * @param largeSlots how many problems may use the full limits at once
 * @param smallShare what any other problem may use, for each of its decoded form, its solving and
 *     its encoded result
 * @param maxConsumers how many share consumers may each hold a largest record
 * @param fits whether the heap has room for even one large slot
 */
public record MemoryPlan(
    long heldBytes, int largeSlots, long smallShare, int maxConsumers, boolean fits) {
  private static final long MIB = 1 << 20;
  private static final long JVM_AND_CLIENTS = 32 * MIB;

  /** A largest record as fetched, as copied out, as a reply and in the producer's buffer. */
  private static final int COPIES_IN_TRANSIT = 4;

  public static MemoryPlan of(long heap, int threads, int maxRecordBytes, long maxMemory) {
    long held = Math.min(heap / 16, Math.max(64 * MIB, 2L * threads * MIB));
    long working = heap - held - JVM_AND_CLIENTS - (long) COPIES_IN_TRANSIT * maxRecordBytes;
    // The problem itself, and the solver's tables and evidence.
    long large = 2 * Math.min(maxMemory, heap);
    int slots = (int) Math.max(1, Math.min(threads, working / large));
    long spare = Math.max(working - slots * large, heap / 16);
    int consumers = (int) Math.max(2, Math.min(1024, heap / (8L * maxRecordBytes)));
    return new MemoryPlan(
        held,
        slots,
        Math.max(1, Math.min(maxMemory, spare / threads / 2)),
        consumers,
        working >= large);
  }
}
