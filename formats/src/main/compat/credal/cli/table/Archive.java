package credal.cli.table;

import credal.formats.internal.sheet.ZipPackage;
import java.io.IOException;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.input.ProblemFileReader}.
 */
@Deprecated
public final class Archive {
  final ZipPackage zip;

  public Archive(byte[] bytes) {
    zip = new ZipPackage(bytes);
  }

  public boolean unpacksPast(long limit) throws IOException {
    return zip.unpacksPast(limit);
  }
}
