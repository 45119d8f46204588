/** Makes Kafka's clients from the settings, and interprets their errors. */
@NullMarked
package credal.worker.internal.kafka;

import org.jspecify.annotations.NullMarked;
