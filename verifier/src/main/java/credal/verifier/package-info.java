/**
 * Checks a result's evidence in exact arithmetic, with none of the solver's code. Start at {@link
 * credal.verifier.ResultVerifier}.
 */
@NullMarked
package credal.verifier;

import org.jspecify.annotations.NullMarked;
