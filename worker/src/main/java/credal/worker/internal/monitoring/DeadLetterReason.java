package credal.worker.internal.monitoring;

/** Why a record became a dead letter. */
public enum DeadLetterReason {
  /** It has no value. */
  EMPTY,
  /** Its value is not a problem. */
  UNDECODABLE,
  /** Kafka's client cannot unpack it within the heap. */
  UNREADABLE,
  /** The schema registry or the results topic refuses its result. */
  REFUSED
}
