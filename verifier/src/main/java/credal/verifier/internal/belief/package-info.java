/** Reads a belief, and checks distributions and multipliers against it. Not API. */
@NullMarked
package credal.verifier.internal.belief;

import org.jspecify.annotations.NullMarked;
