package credal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Starts each test on the page's first example. All tests share one server and one browser of each
 * kind: Firefox for those tagged so, and else Chromium.
 */
abstract class PageVisit {
  static final String FIREFOX = "firefox";
  static final String[] AT_FIRST = {
    "launch nationwide", "launch in one region", "license the design"
  };

  /** The expectations are 44, 37 and 25. */
  static final String CROPS =
      """
      option,dry,normal,wet
      wheat,20,60,40
      millet,50,40,10
      fallow,25,25,25
      probability,0.3,0.5,0.2
      """;

  @RegisterExtension final BeforeEachCallback opening = this::open;

  Browser page;
  private TestServer server;

  private void open(ExtensionContext test) throws IOException {
    var shared = test.getRoot().getStore(ExtensionContext.Namespace.create(PageVisit.class));
    boolean inFirefox = test.getTags().contains(FIREFOX);
    page = shared.get(inFirefox, Browser.class);
    if (page == null) {
      Path downloads = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "downloads");
      page = inFirefox ? Browser.firefox(downloads) : Browser.chromium(downloads);
      shared.put(inFirefox, page);
    }
    server = shared.computeIfAbsent("server", key -> new TestServer(as -> as), TestServer.class);
    visit(1440);
  }

  void visit(int width) {
    page.visitAfresh(server.uri(), width);
    page.awaitKept(AT_FIRST);
  }

  @AfterEach
  void noScriptFailedAndNothingWasBlocked() {
    if (page != null) {
      assertThat(page.errors()).isEmpty();
    }
  }
}
