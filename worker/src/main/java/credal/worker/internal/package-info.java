/** Runs one session with Kafka after another. Nothing here or below is API. */
@NullMarked
package credal.worker.internal;

import org.jspecify.annotations.NullMarked;
