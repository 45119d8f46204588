/** Credal over HTTP: a route for programs, and a page for people. */
@NullMarked
package credal.server;

import org.jspecify.annotations.NullMarked;
