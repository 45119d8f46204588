/**
 * How wrong the probabilities may be: thresholds of doubt, tipping points, and perfect information.
 */
@NullMarked
package credal.solver.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
