/** Metrics and health, and the HTTP routes that show them. */
@NullMarked
package credal.worker.internal.monitoring;

import org.jspecify.annotations.NullMarked;
