package credal.worker.internal.kafka;

/** A topic is no longer the one that the session started on, so the session must start again. */
public final class TopicChangedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String topic;
  private final boolean replaced;

  private TopicChangedException(String topic, boolean replaced, String what) {
    super("The topic " + topic + " " + what);
    this.topic = topic;
    this.replaced = replaced;
  }

  static TopicChangedException deleted(String topic) {
    return new TopicChangedException(
        topic, false, "has been deleted. Unless it comes back in a moment, the worker creates it.");
  }

  static TopicChangedException replaced(String topic) {
    return new TopicChangedException(
        topic, true, "was deleted and created again. The worker starts afresh on the new one.");
  }

  public String topic() {
    return topic;
  }

  /** Returns whether another topic has taken its name. */
  public boolean isReplaced() {
    return replaced;
  }
}
