/** Reads a problem from a request's body, and writes the reply's body. */
@NullMarked
package credal.server.internal.message;

import org.jspecify.annotations.NullMarked;
