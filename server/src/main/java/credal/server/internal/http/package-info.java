/** Speaks HTTP, on Jetty: routes, access, bodies in transit and metrics. */
@NullMarked
package credal.server.internal.http;

import org.jspecify.annotations.NullMarked;
