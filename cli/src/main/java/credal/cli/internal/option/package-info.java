/** The flags that several commands share, and the converters of their values. */
@NullMarked
package credal.cli.internal.option;

import org.jspecify.annotations.NullMarked;
