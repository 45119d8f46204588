package credal.cli.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void hasEveryExampleInTheDemo() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.matches(".*\\.(json|csv)")))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(Examples.SMALL.stream(), Stream.of(Examples.LARGE)).toList());
    }
  }
}
