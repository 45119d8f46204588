/** Keeps programs written against release 0.1.0 working. New code uses {@code credal.json}. */
@NullMarked
package credal.cli.json;

import org.jspecify.annotations.NullMarked;
