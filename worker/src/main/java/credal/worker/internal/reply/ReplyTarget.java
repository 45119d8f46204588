package credal.worker.internal.reply;

import credal.worker.internal.support.Text;

/** All that a result takes from its problem's record: its id, where it goes, and its format. */
record ReplyTarget(String id, ReturnAddress address, ResultFormat format, RecordOrigin origin) {
  private static final int SHORT_ID = 128;

  /** Returns the same with nothing long in it, for a reply that must fit any topic. */
  ReplyTarget shortened() {
    return new ReplyTarget(Text.shorten(id, SHORT_ID), address.shortened(), format, origin);
  }

  ReplyTarget at(ReturnAddress other) {
    return new ReplyTarget(id, other, format, origin);
  }
}
