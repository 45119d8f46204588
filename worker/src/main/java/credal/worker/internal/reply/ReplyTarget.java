package credal.worker.internal.reply;

import credal.schemas.Framing;
import credal.worker.internal.support.Text;

/** All that a result takes from its problem's record: its id, where it goes, and its framing. */
record ReplyTarget(String id, ReturnAddress address, Framing framing) {
  private static final int SHORT_ID = 128;

  /** Returns the same with nothing long in it, for a reply that must fit any topic. */
  ReplyTarget shortened() {
    return new ReplyTarget(Text.shorten(id, SHORT_ID), address.shortened(), framing);
  }

  ReplyTarget at(ReturnAddress other) {
    return new ReplyTarget(id, other, framing);
  }
}
