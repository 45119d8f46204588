package credal.worker.internal.reply;

/** What one try at a record comes to: its reply, or the need for another try. */
public sealed interface Disposition permits Reply, Disposition.Retry {
  /** When to try the record again. */
  enum Retry implements Disposition {
    /** It outgrew a thread's small share of the heap. */
    IN_LARGE_SLOT,
    /** It needs the schema registry or a broker, which cannot serve it just now. */
    LATER
  }
}
