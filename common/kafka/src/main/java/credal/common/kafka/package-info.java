/**
 * How the client, the worker and the command use Kafka's clients. This is no API, and may change.
 */
@NullMarked
package credal.common.kafka;

import org.jspecify.annotations.NullMarked;
