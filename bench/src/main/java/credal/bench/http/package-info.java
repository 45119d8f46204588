/** Measures the HTTP route against an empty one, and under overload. */
@NullMarked
package credal.bench.http;

import org.jspecify.annotations.NullMarked;
