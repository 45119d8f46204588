/**
 * Keeps programs written against release 0.1.0 working. New code uses {@code credal.formats.input}.
 */
@NullMarked
package credal.cli.input;

import org.jspecify.annotations.NullMarked;
