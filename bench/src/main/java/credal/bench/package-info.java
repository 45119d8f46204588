/** Benchmarks, run by {@code bench/run}. */
@NullMarked
package credal.bench;

import org.jspecify.annotations.NullMarked;
