package credal.cli.input;

import credal.cli.table.Archive;
import credal.cli.table.BadTableException;
import credal.cli.table.CsvSheet;
import credal.cli.table.DecimalMark;
import credal.cli.table.PayoffTable;
import credal.cli.table.Sheet;
import credal.cli.table.Workbook;
import credal.schemas.Status;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads payoff tables: one from a CSV or TSV file, and one a sheet from a workbook. */
record TableProblems(@Nullable DecimalMark mark, Findings findings) {
  void readText(String text) throws IOException {
    if (text.indexOf('\0') >= 0) {
      throw new IOException("is not text; expected JSON, JSON Lines, CSV, TSV or xlsx");
    }
    try {
      Sheet sheet = CsvSheet.read(text);
      if (sheet.isGrid()) {
        read(sheet);
      }
    } catch (BadTableException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  void readWorkbook(InputStream in, long limit) throws IOException {
    byte[] bytes = in.readNBytes(Math.toIntExact(limit + 1));
    Archive xlsx = new Archive(bytes);
    if (bytes.length > limit || xlsx.unpacksPast(limit)) {
      throw new TooLargeException("the workbook, unpacked,", limit);
    }
    Workbook.read(xlsx, findings::note).forEach(this::read);
  }

  private void read(Sheet sheet) {
    try {
      findings.accept(PayoffTable.read(sheet, mark, findings::note));
    } catch (BadTableException e) {
      findings.refuse(null, Status.INVALID, e.getMessage());
    }
  }
}
