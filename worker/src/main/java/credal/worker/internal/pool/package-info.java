/** The solver threads, the records that wait for them, and their share of the heap. */
@NullMarked
package credal.worker.internal.pool;

import org.jspecify.annotations.NullMarked;
