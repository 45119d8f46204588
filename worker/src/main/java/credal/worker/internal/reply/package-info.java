/** Turns one record into its result or its dead letter. */
@NullMarked
package credal.worker.internal.reply;

import org.jspecify.annotations.NullMarked;
