package credal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final TopicPartition PARTITION = new TopicPartition("problems", 0);
  private static final Reply REPLY =
      new Reply(new ProducerRecord<>("results", new byte[1000]), Status.OK, null, null);

  private final Load load = new Load(1 << 20, 1);
  private final Ledger ledger = new Ledger();

  /** The gaps are where a transaction's markers would be. */
  private final List<Job> jobs =
      LongStream.of(10, 11, 14)
          .mapToObj(
              offset ->
                  new Job(
                      new ConsumerRecord<>("problems", 0, offset, null, new byte[8]),
                      job -> {},
                      load))
          .toList();

  @BeforeEach
  void enter() {
    ledger.add(jobs, at(16));
  }

  @Test
  void commitsOnlyUpToTheFirstUndeliveredJob() {
    ledger.settle(jobs.get(1));
    assertThat(ledger.delivered()).isEqualTo(at(10));
    ledger.settle(jobs.get(0));
    assertThat(ledger.delivered()).isEqualTo(at(14));
    ledger.settle(jobs.get(2));
    assertThat(ledger.delivered()).isEqualTo(at(16));
  }

  @Test
  void aReplyWaitsForEarlierJobsBeforeATransaction() {
    jobs.get(2).answer(REPLY);
    assertThat(ledger.hasAnsweredRun()).isFalse();
    assertThat(ledger.blocked(500)).containsExactly(PARTITION);
    assertThat(ledger.blocked(5000)).isEmpty();
    jobs.get(0).answer(REPLY);
    assertThat(ledger.answeredRun()).isEqualTo(new Ledger.Run(jobs.subList(0, 1), at(11)));
    jobs.get(1).answer(REPLY);
    assertThat(ledger.answeredRun()).isEqualTo(new Ledger.Run(jobs, at(16)));
  }

  @Test
  void aRevokedPartitionLeavesNothingBehind() {
    jobs.get(0).answer(REPLY);
    ledger.drop(List.of(PARTITION));
    jobs.get(1).answer(REPLY);
    ledger.settle(jobs.get(0));
    assertThat(ledger.delivered()).isEmpty();
    assertThat(load.bytes()).isZero();
    assertThat(load.records()).isZero();
  }

  private static Map<TopicPartition, OffsetAndMetadata> at(long offset) {
    return Map.of(PARTITION, new OffsetAndMetadata(offset));
  }
}
