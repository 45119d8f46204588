package credal.server.internal.message;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of body that hold a problem. */
public enum BodyType {
  JSON,
  TEXT_TABLE,
  WORKBOOK;

  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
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
}
