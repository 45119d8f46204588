/** Avro's binary encoding, read within limits on memory and depth. Not API. */
@NullMarked
package credal.schemas.internal.binary;

import org.jspecify.annotations.NullMarked;
