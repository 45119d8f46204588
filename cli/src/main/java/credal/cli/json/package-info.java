/** Avro records as the plain JSON that people write. */
@NullMarked
package credal.cli.json;

import org.jspecify.annotations.NullMarked;
