package credal.server.internal.message;

import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.service.DecisionService;
import java.util.Locale;

/** A request gets no answer from the solver. The message names the cause and the cure. */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_TEXT = 2000;

  private final int code;
  private final String id;
  private final String error;

  /** Takes the HTTP status code, and the result's error. */
  public RefusalException(int code, String error) {
    this(code, "", error);
  }

  RefusalException(int code, String id, String error) {
    super(null, null, false, false);
    this.code = code;
    this.id = shorten(id);
    this.error = shorten(error);
  }

  /** Says that something, such as "The result", would not fit a limit that the heap sets. */
  public static RefusalException pastMemory(String what, long limit, String cure) {
    return new RefusalException(
        413,
        String.format(
            Locale.ROOT,
            "%s would take more than the %.1f MiB of memory allowed for it. %s, or give the server"
                + " a larger heap.",
            what,
            limit / (double) (1 << 20),
            cure));
  }

  /** Says that the bodies in hand leave no room for another. */
  public static RefusalException noRoom() {
    return new RefusalException(
        503, "The server's queue holds as many bytes as it may. Try again shortly.");
  }

  public int code() {
    return code;
  }

  @Override
  public String getMessage() {
    return error;
  }

  /** Returns the reply, whose body is a result. */
  public Reply toReply() {
    return Reply.json(code, toResult(), Long.MAX_VALUE);
  }

  DecisionResult toResult() {
    Status status =
        switch (code) {
          case 413, 414, 431 -> Status.TOO_LARGE;
          case 408, 504 -> Status.TIMED_OUT;
          default -> code >= 500 ? Status.FAILED : Status.INVALID;
        };
    return DecisionService.refusal(id, status, error);
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }
}
