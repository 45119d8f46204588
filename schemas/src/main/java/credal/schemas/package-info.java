/**
 * The Avro records for problems and results, and their bytes on the wire. Start at {@link
 * credal.schemas.Codec}.
 *
 * <p>An optional field of a generated record may be null, and Avro does not mark which. So it is
 * the other classes that are {@code @NullMarked}, one by one, and not the package.
 */
package credal.schemas;
