package credal.worker.internal.delivery;

import credal.worker.internal.monitoring.PositionReset;
import credal.worker.internal.monitoring.WorkerMetrics;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs and counts each time that a group's position has outlived the log that it pointed into. */
public final class PositionLog {
  private static final Logger LOG = LoggerFactory.getLogger(PositionLog.class);

  private final WorkerMetrics metrics;

  public PositionLog(WorkerMetrics metrics) {
    this.metrics = metrics;
  }

  public void recordsDeleted(TopicPartition partition, long count, long start) {
    metrics.skipped(count);
    metrics.positionReset(PositionReset.RECORDS_DELETED);
    LOG.warn(
        "Up to {} records of {} before offset {} were deleted unanswered. Send them again, and"
            + " raise the topic's retention.ms or retention.bytes, or add workers.",
        count,
        partition,
        start);
  }

  public void truncated(TopicPartition partition, long position, long resumed) {
    metrics.positionReset(PositionReset.LOG_TRUNCATED);
    LOG.warn(
        "The log of {} no longer leads to the group's offset {}: a broker has lost records, or the"
            + " offset was set wrongly. Reading goes on from {}, and may answer problems again.",
        partition,
        position,
        resumed);
  }

  public void offsetOfAnOldTopic(TopicPartition partition, long offset) {
    metrics.positionReset(PositionReset.TOPIC_REPLACED);
    LOG.warn(
        "The group's offset {} in {} is from before the topic was deleted and created again."
            + " Reading starts at the beginning.",
        offset,
        partition);
  }

  public void noOffset(TopicPartition partition, long start) {
    metrics.positionReset(PositionReset.NO_OFFSET);
    LOG.warn(
        "The group has no offset in {}: it is new, or its offsets have expired. Reading starts at"
            + " {}, and whether the records deleted before that were answered is unknown.",
        partition,
        start);
  }

  public void offsetSetByAnother(TopicPartition partition, long offset) {
    LOG.info(
        "Reading {} from offset {}, which an operator or an earlier release has set",
        partition,
        offset);
  }
}
