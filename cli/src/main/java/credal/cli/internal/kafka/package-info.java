/** The commands that talk to Kafka or run it, and their flags. */
@NullMarked
package credal.cli.internal.kafka;

import org.jspecify.annotations.NullMarked;
