package credal.cli.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.common.text.StandalonePage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.output.HtmlReport}.
 */
@Deprecated
public final class HtmlPage {
  private HtmlPage() {}

  public static void write(Path file, String title, String body, String script, Object data)
      throws IOException {
    Files.write(file, StandalonePage.of(title, body, script, data).getBytes(UTF_8));
  }

  public static String render(Class<?> owner, String template, Object model) {
    return StandalonePage.render(owner, template, model);
  }

  public static String resource(Class<?> owner, String name) {
    return StandalonePage.resource(owner, name);
  }
}
