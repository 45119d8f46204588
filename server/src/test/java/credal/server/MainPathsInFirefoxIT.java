package credal.server;

import org.junit.jupiter.api.Tag;

@Tag("long")
@Tag(PageVisit.FIREFOX)
class MainPathsInFirefoxIT extends MainPathsIT {}
