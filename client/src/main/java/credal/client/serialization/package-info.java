/**
 * Kafka serializers and deserializers for problems and results, to name in a producer's or a
 * consumer's properties. With {@code schema.registry.url} among those, they speak Confluent's
 * framing, and take the settings that {@link credal.schemas.SchemaRegistry} does.
 */
@NullMarked
package credal.client.serialization;

import org.jspecify.annotations.NullMarked;
