package credal.server.internal.http;

import credal.server.internal.message.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page's files, the examples and the OpenAPI file, from the class path. Thread safe. */
final class StaticFiles {
  private static final String ROOT = "/credal/server/static";
  private static final Pattern PATH =
      Pattern.compile("(?:/[a-z]+)?/[a-z0-9-]+(?:\\.[a-z]+)?\\.(\\w+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", Reply.HTML,
          "json", Reply.JSON,
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "csv", "text/csv; charset=utf-8",
          "svg", "image/svg+xml");

  private final Map<String, byte[]> loaded = new ConcurrentHashMap<>();

  Optional<Reply> find(String path) {
    Matcher file = PATH.matcher(path.equals("/") ? "/index.html" : path);
    String type = file.matches() ? TYPES.get(file.group(1)) : null;
    if (type == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(loaded.computeIfAbsent(file.group(), StaticFiles::load))
        .map(bytes -> new Reply(200, type, List.of(ByteBuffer.wrap(bytes))));
  }

  private static byte @Nullable [] load(String path) {
    try (InputStream in = StaticFiles.class.getResourceAsStream(ROOT + path)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
