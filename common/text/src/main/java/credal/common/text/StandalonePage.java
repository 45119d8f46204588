package credal.common.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/**
 * Makes a page that needs no network: its style, Apache ECharts and its data are all inside. The
 * browser draws the charts, so the JVM needs neither a display nor fonts.
 */
public final class StandalonePage {
  private StandalonePage() {}

  /**
   * Returns the page.
   *
   * @param title plain text
   * @param body HTML, as from {@link #render}
   * @param script our own JavaScript, which finds the constants {@code echarts} and {@code data}
   * @param data maps, lists and records, which may hold users' text
   */
  public static String of(String title, String body, String script, Object data) {
    // With no "<" left, no text can end the script element that holds it.
    String json = new ObjectMapper().valueToTree(data).toString().replace("<", "\\u003c");
    Map<String, String> parts =
        Map.of(
            "title", title,
            "style", resource(StandalonePage.class, "page.css"),
            "body", body,
            "library", resource(StandalonePage.class, "echarts.min.js"),
            "data", json,
            "script", script);
    return render(StandalonePage.class, "page.mustache", parts);
  }

  /** Fills in a Mustache template that lies beside a class, escaping every value. */
  public static String render(Class<?> owner, String template, Object model) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(resource(owner, template))
        .execute(model);
  }

  /** Returns a text file that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The build left out " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
