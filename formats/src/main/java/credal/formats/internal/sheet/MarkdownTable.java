package credal.formats.internal.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a Markdown table into plain cells between bars, line for line. */
final class MarkdownTable {
  private static final Pattern RULE =
      Pattern.compile("(?m)^(?=[^\\n]*\\|)(?=[^\\n]*-)[-|:+= \\t]++$");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}|_{1,3}|`)([^*_`].*?)\\1");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([-|$%*_\\[\\]()<>+#.])");
  private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>|&nbsp;");

  private MarkdownTable() {}

  /** Looks for the line of dashes under a header. */
  static boolean isIn(String text) {
    return text.indexOf('|') >= 0 && RULE.matcher(text).find();
  }

  static String withoutMarkup(String text) {
    return text.lines().map(MarkdownTable::plainLine).collect(Collectors.joining("\n"));
  }

  private static String plainLine(String line) {
    if (RULE.matcher(line).matches() || line.matches("\\s*+(?:[-+=]{3,}+|```\\w*)\\s*+")) {
      return "";
    }
    return BAR.splitAsStream(line).map(MarkdownTable::quotedCell).collect(Collectors.joining("|"));
  }

  private static String quotedCell(String cell) {
    Matcher emphasis = EMPHASIS.matcher(cell.strip());
    String text = BREAK.matcher(emphasis.matches() ? emphasis.group(2) : cell).replaceAll(" ");
    return '"' + ESCAPE.matcher(text).replaceAll("$1").replace("\"", "\"\"") + '"';
  }
}
