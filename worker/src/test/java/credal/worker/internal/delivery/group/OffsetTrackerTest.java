package credal.worker.internal.delivery.group;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.Status;
import credal.worker.internal.pool.InFlightLoad;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.reply.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OffsetTrackerTest {
  private static final TopicPartition PARTITION = new TopicPartition("problems", 0);
  private static final OffsetTag TAG = new OffsetTag("cluster", "topic");
  private static final Reply REPLY =
      new Reply(new ProducerRecord<>("results", new byte[1000]), Status.OK, null, null, null);

  private final InFlightLoad load = new InFlightLoad(1 << 20, 1);
  private final OffsetTracker tracker = new OffsetTracker(TAG);

  /** The gaps are where a transaction's markers would be. */
  private final List<RecordJob> jobs =
      LongStream.of(10, 11, 14)
          .mapToObj(
              offset ->
                  new RecordJob(
                      new ConsumerRecord<>("problems", 0, offset, null, new byte[8]),
                      job -> {},
                      load))
          .toList();

  @BeforeEach
  void enter() {
    tracker.add(PARTITION, jobs);
    tracker.advance(at(16));
  }

  @Test
  void commitsOnlyUpToTheFirstUndeliveredJob() {
    jobs.get(1).close();
    assertThat(tracker.delivered()).isEqualTo(at(10));
    jobs.get(0).close();
    assertThat(tracker.delivered()).isEqualTo(at(14));
    jobs.get(2).close();
    assertThat(tracker.delivered()).isEqualTo(at(16));
  }

  @Test
  void aReplyWaitsForEarlierJobsBeforeATransaction() {
    jobs.get(2).answer(REPLY);
    assertThat(tracker.hasAnsweredRun()).isFalse();
    assertThat(tracker.blocked(500)).containsExactly(PARTITION);
    assertThat(tracker.blocked(5000)).isEmpty();
    jobs.get(0).answer(REPLY);
    assertThat(tracker.answeredRun())
        .isEqualTo(new OffsetTracker.AnsweredRun(jobs.subList(0, 1), at(11)));
    jobs.get(1).answer(REPLY);
    assertThat(tracker.answeredRun()).isEqualTo(new OffsetTracker.AnsweredRun(jobs, at(16)));
  }

  @Test
  void aRevokedPartitionLeavesNothingBehind() {
    jobs.get(0).answer(REPLY);
    tracker.drop(List.of(PARTITION));
    jobs.get(1).answer(REPLY);
    jobs.get(0).close();
    assertThat(tracker.delivered()).isEmpty();
    assertThat(load.bytes()).isZero();
    assertThat(load.records()).isZero();
  }

  @Test
  void onlyAnotherTopicOfTheSameClusterVoidsAnOffset() {
    OffsetAndMetadata own = TAG.commit(7, Optional.of(3));
    assertThat(TAG.position(own)).isEqualTo(new OffsetAndMetadata(7, Optional.of(3), ""));
    assertThat(TAG.isOfAnOldTopic(own)).isFalse();
    assertThat(new OffsetTag("cluster", "new").isOfAnOldTopic(own)).isTrue();
    assertThat(new OffsetTag("mirror", "new").isOfAnOldTopic(own)).isFalse();
    assertThat(TAG.isOfAnOldTopic(new OffsetAndMetadata(7))).isFalse();
  }

  private static Map<TopicPartition, OffsetAndMetadata> at(long offset) {
    return Map.of(PARTITION, TAG.commit(offset, Optional.empty()));
  }
}
