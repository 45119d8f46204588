/** Avro records as the plain JSON that people write. Start at {@link credal.json.JsonRecords}. */
@NullMarked
package credal.json;

import org.jspecify.annotations.NullMarked;
