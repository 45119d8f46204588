/** Measures a worker against a bare Kafka echo, and two workers against one. */
@NullMarked
package credal.bench.fleet;

import org.jspecify.annotations.NullMarked;
