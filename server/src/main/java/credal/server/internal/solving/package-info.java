/** Queues requests and has them solved, in this process or through Kafka. */
@NullMarked
package credal.server.internal.solving;

import org.jspecify.annotations.NullMarked;
