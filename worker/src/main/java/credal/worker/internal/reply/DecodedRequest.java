package credal.worker.internal.reply;

import credal.schemas.Status;
import credal.service.PreparedProblem;

/** A record that is a problem, once checked. It no longer holds the decoded form. */
sealed interface DecodedRequest {
  ReplyTarget target();

  /** A problem for the solver. */
  record Accepted(ReplyTarget target, PreparedProblem problem) implements DecodedRequest {}

  /** A problem whose result is known without the solver. */
  record Refused(ReplyTarget target, Status status, String error) implements DecodedRequest {}

  /** A problem that takes more memory to decode than this try may use. */
  record OverMemoryLimit(ReplyTarget target) implements DecodedRequest {}
}
