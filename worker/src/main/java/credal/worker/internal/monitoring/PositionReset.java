package credal.worker.internal.monitoring;

/** Why a partition is not read on from where its group had stopped. */
public enum PositionReset {
  /** The topic was deleted and created again. */
  TOPIC_REPLACED,
  /** Retention or an operator removed records that had not been answered. */
  RECORDS_DELETED,
  /** The log has lost its end, or the offset was set past it. */
  LOG_TRUNCATED,
  /** The group has no offset, and the log no longer has its first records. */
  NO_OFFSET
}
