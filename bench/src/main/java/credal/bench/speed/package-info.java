/** Times the solver with JMH, against its peers and against itself. */
@NullMarked
package credal.bench.speed;

import org.jspecify.annotations.NullMarked;
