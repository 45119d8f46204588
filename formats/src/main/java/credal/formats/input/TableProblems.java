package credal.formats.input;

import credal.formats.internal.meaning.TableReader;
import credal.formats.internal.shape.ReadingLog;
import credal.formats.internal.sheet.CsvReader;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.WorkbookReader;
import credal.formats.internal.sheet.ZipPackage;
import credal.formats.table.TableOptions;
import credal.schemas.DecisionProblem;
import credal.schemas.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads payoff tables: one from a CSV or TSV file, and one a sheet from a workbook. */
record TableProblems(TableOptions options, FileProblems findings) {
  private static final int SAMPLE = 1 << 16;

  void readText(String text) throws IOException {
    if (text.lastIndexOf('\0', SAMPLE) >= 0) {
      throw new IOException("is not text; expected JSON, JSON Lines, CSV, TSV, xlsx or ods");
    }
    try {
      Grid sheet = CsvReader.read(text);
      if (sheet.isTabular()) {
        read(sheet);
      }
    } catch (InvalidTableException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  void readWorkbook(InputStream in, long limit) throws IOException {
    byte[] bytes = in.readNBytes(Math.toIntExact(limit + 1));
    ZipPackage file = new ZipPackage(bytes);
    if (bytes.length > limit || file.unpacksPast(limit)) {
      throw new SizeLimitException("the workbook, unpacked,", limit);
    }
    try {
      WorkbookReader.read(file, limit, findings::note).forEach(this::read);
    } catch (WorkbookReader.TooManyCopiesException e) {
      throw new SizeLimitException("the workbook, unpacked,", limit);
    }
  }

  private void read(Grid sheet) {
    ReadingLog log = new ReadingLog(sheet, findings::note);
    try {
      DecisionProblem problem = TableReader.read(sheet, options, log);
      findings.offerReading(() -> log.reading(List.of()));
      findings.accept(problem);
    } catch (InvalidTableException e) {
      findings.offerReading(() -> log.reading(e.answers()));
      findings.refuse(null, Status.INVALID, e.getMessage());
    }
  }
}
