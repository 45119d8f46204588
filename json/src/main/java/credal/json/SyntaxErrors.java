package credal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.regex.Pattern;

/** Words Jackson's errors for someone who has never heard of Jackson. */
final class SyntaxErrors {
  private static final Pattern ADVICE_FOR_PROGRAMMERS =
      Pattern.compile(
          " \\((?:start marker|for \\w+ starting) at .*|, from `[^`]*`|: enable `.*"
              + "| \\(not recognized as one since .*| \\(consider enabling .*");

  private SyntaxErrors() {}

  static String describe(JsonProcessingException error, long firstLine) {
    JsonLocation location = error.getLocation();
    String place = location == null ? "line " + firstLine : place(location, firstLine);
    return place + ": " + cause(error);
  }

  static String place(JsonLocation location, long firstLine) {
    return "line " + (firstLine + location.getLineNr() - 1) + ", column " + location.getColumnNr();
  }

  static String cause(JsonProcessingException error) {
    String message = error.getOriginalMessage();
    if (error instanceof StreamConstraintsException && message.contains("nesting")) {
      return "the JSON is nested past the limit of " + JsonRecords.MAX_NESTING + " levels";
    }
    return "not valid JSON: " + ADVICE_FOR_PROGRAMMERS.matcher(message).replaceAll("");
  }
}
