package credal.json;

import org.jspecify.annotations.Nullable;

/**
 * What was read of one record.
 *
 * @param <T> the record's class
 * @param record whole if there is no fault; otherwise any field may be missing
 * @param fault the place and cause of the first thing wrong
 * @param malformed whether the JSON itself broke off, so that nothing after it could be read
 */
public record ParsedRecord<T>(T record, @Nullable String fault, boolean malformed) {
  /**
   * Returns the record.
   *
   * @throws InvalidJsonException if it has a fault
   */
  public T whole() {
    if (fault != null) {
      throw new InvalidJsonException(fault);
    }
    return record;
  }
}
