package credal.schemas;

import java.util.List;
import org.jspecify.annotations.NullMarked;

/**
 * A record read from the wire.
 *
 * @param <T> the record's class
 * @param value the record
 * @param framing how it came, and so how to answer it
 * @param heapBytes an estimate, on the high side, of the memory that it holds
 * @param unknownFields fields that its writer set and this release does not know. A problem that
 *     has any must be refused, since ignoring a constraint would give a wrong answer.
 */
@NullMarked
public record Decoded<T>(T value, Framing framing, long heapBytes, List<String> unknownFields) {}
