/** The seven criteria and the rule for ties. They know a belief only as a credal set. */
@NullMarked
package credal.solver.internal.criteria;

import org.jspecify.annotations.NullMarked;
