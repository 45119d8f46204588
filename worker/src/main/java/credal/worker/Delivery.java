package credal.worker;

import java.util.Locale;

/** What a worker promises about each problem's result. No mode loses a problem. */
public enum Delivery {
  /** Each problem gets a result, and after a fault perhaps the same one again. */
  AT_LEAST_ONCE,
  /** A {@code read_committed} reader sees one result a problem. Uses Kafka's transactions. */
  EXACTLY_ONCE,
  /** At least once, and workers may outnumber partitions. Uses Kafka's share groups. */
  QUEUE;

  /** Returns the name as users type it, such as {@code at-least-once}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
