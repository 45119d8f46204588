/** Checks verdicts, bounds and advice on a table of options. Not API. */
@NullMarked
package credal.verifier.internal.criteria;

import org.jspecify.annotations.NullMarked;
