/** Small tools that know nothing of Kafka or of problems. */
@NullMarked
package credal.worker.internal.support;

import org.jspecify.annotations.NullMarked;
