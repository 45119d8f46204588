package credal.bench.fleet;

import credal.worker.Delivery;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * The baseline: a loop that copies each record to the results topic with the same delivery promise
 * as a worker, and does nothing else. Under load it commits only every 100 ms; otherwise at once.
 */
final class Echo implements TimedService {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final long COMMIT_NANOS = Duration.ofMillis(100).toNanos();

  private final TrialTopics topics;
  private final Delivery delivery;
  private final boolean underLoad;
  private final AtomicLong answered = new AtomicLong();
  private final CompletableFuture<Void> loop;
  private volatile boolean closed;

  Echo(TrialTopics topics, Delivery delivery, boolean underLoad) {
    this.topics = topics;
    this.delivery = delivery;
    this.underLoad = underLoad;
    loop = CompletableFuture.runAsync(this::run, task -> new Thread(task, "echo").start());
  }

  @Override
  public long answered() {
    loop.getNow(null);
    return answered.get();
  }

  @Override
  public void close() {
    closed = true;
    loop.join();
  }

  private void run() {
    Map<String, Object> settings = new HashMap<>();
    settings.put("bootstrap.servers", topics.bootstrapServers);
    settings.put("linger.ms", underLoad ? 5 : 0);
    settings.put("batch.size", 64 << 10);
    settings.put("retry.backoff.ms", 2);
    if (delivery == Delivery.EXACTLY_ONCE) {
      settings.put("transactional.id", topics.group);
    }
    try (var producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
      if (delivery == Delivery.QUEUE) {
        echoShared(producer);
      } else {
        echoOwned(producer);
      }
    }
  }

  private void echoShared(KafkaProducer<byte[], byte[]> producer) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", topics.bootstrapServers, "group.id", topics.group);
    try (var consumer =
        new KafkaShareConsumer<>(
            settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      consumer.subscribe(List.of(topics.problems));
      while (!closed) {
        // Each poll accepts the records of the one before.
        int copied = copy(consumer.poll(POLL), producer);
        producer.flush();
        answered.addAndGet(copied);
      }
    }
  }

  private void echoOwned(KafkaProducer<byte[], byte[]> producer) {
    boolean transactional = delivery == Delivery.EXACTLY_ONCE;
    if (transactional) {
      producer.initTransactions();
    }
    try (KafkaConsumer<byte[], byte[]> consumer = topics.consumer()) {
      consumer.subscribe(List.of(topics.problems));
      while (!closed) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        if (records.isEmpty()) {
          continue;
        }
        if (transactional) {
          producer.beginTransaction();
        }
        long start = System.nanoTime();
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>(records.nextOffsets());
        int copied = copy(records, producer);
        while (underLoad && System.nanoTime() - start < COMMIT_NANOS) {
          records = consumer.poll(Duration.ofMillis(5));
          offsets.putAll(records.nextOffsets());
          copied += copy(records, producer);
        }
        if (transactional) {
          producer.sendOffsetsToTransaction(offsets, consumer.groupMetadata());
          producer.commitTransaction();
        } else {
          producer.flush();
          consumer.commitAsync(offsets, null);
        }
        answered.addAndGet(copied);
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The flush or the commit waits for them all.
  private int copy(
      ConsumerRecords<byte[], byte[]> records, KafkaProducer<byte[], byte[]> producer) {
    for (ConsumerRecord<byte[], byte[]> record : records) {
      producer.send(new ProducerRecord<>(topics.results, record.key(), record.value()));
    }
    return records.count();
  }
}
