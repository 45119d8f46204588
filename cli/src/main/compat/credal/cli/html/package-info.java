/**
 * Keeps programs written against release 0.1.0 working. New code uses {@code
 * credal.formats.output}.
 */
@NullMarked
package credal.cli.html;

import org.jspecify.annotations.NullMarked;
