package credal.server.internal.message;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of body that hold a problem. */
public enum BodyType {
  JSON,
  TEXT_TABLE,
  WORKBOOK;

  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*+charset\\s*+=\\s*+\"?([^\";\\s]++)");
  private static final String ODS = "application/vnd.oasis.opendocument.spreadsheet";

  /**
   * Reads a {@code Content-Type} header.
   *
   * @throws RefusalException if it names none of these
   */
  public static BodyType of(@Nullable String contentType) {
    String type = contentType == null ? "" : contentType.split(";", 2)[0].strip();
    return switch (type.toLowerCase(Locale.ROOT)) {
      case Reply.JSON -> JSON;
      case "text/csv", "text/tab-separated-values", "text/markdown" -> TEXT_TABLE;
      case XLSX, ODS -> WORKBOOK;
      default ->
          throw new RefusalException(
              415,
              "Content-Type: found %s; expected application/json, text/csv,"
                      .formatted(type.isEmpty() ? "none" : type)
                  + " text/tab-separated-values, text/markdown, "
                  + XLSX
                  + " or "
                  + ODS);
    };
  }

  /**
   * Returns the encoding that a {@code Content-Type} header names for a table, unless it is one
   * that the reader tells from the bytes anyway.
   *
   * @throws RefusalException if it is unknown
   */
  public Optional<Charset> charset(@Nullable String contentType) {
    Matcher named = CHARSET.matcher(contentType == null ? "" : contentType);
    if (this != TEXT_TABLE || !named.find()) {
      return Optional.empty();
    }
    try {
      Charset charset = Charset.forName(named.group(1));
      return switch (charset.name()) {
        case "UTF-8", "US-ASCII", "UTF-16", "UTF-32" -> Optional.empty();
        // As in browsers, since Windows calls its own encoding so.
        case "ISO-8859-1" -> Optional.of(Charset.forName("windows-1252"));
        default -> Optional.of(charset);
      };
    } catch (IllegalArgumentException e) {
      throw new RefusalException(
          415,
          "Content-Type: found the charset "
              + named.group(1)
              + "; expected one such as utf-8 or windows-1252");
    }
  }
}
