/** Keeps programs written against release 0.1.0 working. New code uses {@code credal.verifier}. */
@NullMarked
package credal.cli.verify;

import org.jspecify.annotations.NullMarked;
