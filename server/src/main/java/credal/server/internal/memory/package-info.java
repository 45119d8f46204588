/** Divides the heap among requests, so that none can exhaust it. */
@NullMarked
package credal.server.internal.memory;

import org.jspecify.annotations.NullMarked;
