/** Shared with the command line and the worker. Not API: anything here may change. */
@NullMarked
package credal.client.internal;

import org.jspecify.annotations.NullMarked;
