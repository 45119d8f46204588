/** At-least-once and exactly-once delivery, which commit offsets in a consumer group. */
@NullMarked
package credal.worker.internal.delivery.group;

import org.jspecify.annotations.NullMarked;
