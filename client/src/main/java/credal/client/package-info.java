/**
 * Submits problems to Kafka and awaits their results. Start at {@link credal.client.CredalClient}.
 */
@NullMarked
package credal.client;

import org.jspecify.annotations.NullMarked;
