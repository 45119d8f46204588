/** Times whole tasks, each against a plainer way or a smaller size. */
@NullMarked
package credal.bench.task;

import org.jspecify.annotations.NullMarked;
