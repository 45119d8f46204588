/** The same decisions, made with other linear programming libraries. */
@NullMarked
package credal.bench.peers;

import org.jspecify.annotations.NullMarked;
