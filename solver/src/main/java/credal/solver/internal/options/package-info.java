/** The options' utilities, the rule for ties, and verdicts on them. */
@NullMarked
package credal.solver.internal.options;

import org.jspecify.annotations.NullMarked;
