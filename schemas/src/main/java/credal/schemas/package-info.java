/**
 * The Avro records for problems and results, and their bytes on the wire. Start at {@link
 * credal.schemas.Codec}.
 */
@NullMarked
package credal.schemas;

import org.jspecify.annotations.NullMarked;
