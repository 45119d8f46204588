package credal.client;

/** Kafka cannot be reached, or refuses us. The message names the cause and what to check. */
public final class ClientException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Creates one.
   *
   * @param message the cause, in words
   * @param cause what Kafka's client threw
   */
  public ClientException(String message, Throwable cause) {
    super(message, cause);
  }
}
