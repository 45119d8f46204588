/** Queue delivery, which acknowledges each record in a share group. */
@NullMarked
package credal.worker.internal.delivery.queue;

import org.jspecify.annotations.NullMarked;
