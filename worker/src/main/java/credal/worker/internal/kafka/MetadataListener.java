package credal.worker.internal.kafka;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.common.ClusterResource;
import org.apache.kafka.common.ClusterResourceListener;
import org.apache.kafka.common.serialization.Deserializer;

/**
 * Notes each time that a consumer refreshes its metadata, which it must before it can fetch from a
 * topic with a new id. Kafka tells only plug-ins of that, so this one wraps a deserializer.
 */
public final class MetadataListener implements ClusterResourceListener, Deserializer<byte[]> {
  private final Deserializer<byte[]> keys;
  private final AtomicBoolean refreshed = new AtomicBoolean();

  public MetadataListener(Deserializer<byte[]> keys) {
    this.keys = keys;
  }

  /** Returns whether there has been a refresh since the last call. */
  public boolean takeRefresh() {
    return refreshed.getAndSet(false);
  }

  @Override
  public void onUpdate(ClusterResource cluster) {
    refreshed.set(true);
  }

  @Override
  public byte[] deserialize(String topic, byte[] key) {
    return keys.deserialize(topic, key);
  }
}
