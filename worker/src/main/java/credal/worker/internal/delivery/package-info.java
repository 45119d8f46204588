/** What the delivery modes share: the parts of a worker, publishing, and watching the broker. */
@NullMarked
package credal.worker.internal.delivery;

import org.jspecify.annotations.NullMarked;
