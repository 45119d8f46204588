package credal.system;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The manual's blocks of code, so that tests run the very text that a reader copies. */
final class Manual {
  private Manual() {}

  /** Returns the first block in this language on a page. */
  static String block(String page, String language) throws IOException {
    return blocks(page, language).get(0);
  }

  static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(CommandRun.ROOT.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
