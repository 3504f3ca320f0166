package io.quadflux.model.mps;

import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.Sense;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.parts.QuadraticTerms;
import io.quadflux.model.text.Integrality;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.Warnings;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one MPS file in one pass, handing each line to the reader of its section.
 *
 * <p>No file says whether it is fixed or free, and only names with spaces tell them apart. So a
 * line that makes no sense in one format is tried in the other, which then goes first.
 */
public final class MpsReader {
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    QUADOBJ,
    QMATRIX,
    QSECTION,
    ENDATA;

    boolean isQuadratic() {
      return this == QUADOBJ || this == QMATRIX || this == QSECTION;
    }
  }

  private static final Map<String, String> UNSUPPORTED =
      Map.ofEntries(
          Map.entry("QCMATRIX", "quadratic constraint"),
          Map.entry("CSECTION", "conic"),
          Map.entry("SOS", "special ordered set"),
          Map.entry("SETS", "special ordered set (SOS)"),
          Map.entry("INDICATORS", "indicator"),
          Map.entry("GENCONS", "general constraint"),
          Map.entry("PWLOBJ", "piecewise-linear"),
          Map.entry("LAZYCONS", "lazy constraint"),
          Map.entry("USERCUTS", "cut"));

  private final Path file;
  private final Warnings warnings;
  private final LineScanner line;
  private final Integrality integrality = new Integrality();
  private final MpsRows rows;
  private final MpsColumns columns;
  private final MpsBounds bounds;
  private final MpsHessian hessian;

  private Section section = Section.NAME;
  private boolean spacedNames;
  private boolean sawRows;
  private String name = "";
  private @Nullable Sense sense;
  private @Nullable String objectiveName;
  private long objectiveLine;

  public MpsReader(Path file, Reader in, Warnings warnings) {
    this.file = file;
    this.warnings = warnings;
    line = new LineScanner(file, in);
    MpsNumbers numbers = new MpsNumbers(line);
    rows = new MpsRows(line, numbers, warnings);
    columns = new MpsColumns(line, numbers, rows, integrality, warnings);
    bounds = new MpsBounds(line, numbers, columns, integrality, warnings);
    hessian = new MpsHessian(line, numbers, columns, warnings);
  }

  /** Returns the linear part, and adds the rest of the objective to the quadratic terms. */
  public ProgramParts read(boolean relax, QuadraticTerms quadratic) throws InputException {
    while (section != Section.ENDATA || resumesPastEnd()) {
      if (section == Section.COLUMNS && !spacedNames) {
        columns.readBatches();
      }
      readLine();
    }
    hessian.addTo(quadratic);
    integrality.settle(file, relax, warnings);
    return new ProgramParts(
        name.isEmpty() ? InputFiles.stem(file) : name,
        sense == null ? commentedSense() : sense,
        columns.buildCosts(),
        rows.objectiveConstant(),
        bounds.build(),
        rows.build(),
        columns.buildMatrix());
  }

  /** PuLP states the sense in a first comment, "*SENSE:Maximize", and nowhere else. */
  private Sense commentedSense() {
    for (String comment : line.preamble()) {
      String words = comment.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
      if (words.equals("*SENSE:MAXIMIZE") || words.equals("*SENSE:MAX")) {
        return Sense.MAXIMIZE;
      }
    }
    return Sense.MINIMIZE;
  }

  private void readLine() throws InputException {
    if (!line.next()) {
      throw line.earlyEnd();
    }
    boolean plainData = line.isIndented() && line.count() > 1 && section != Section.NAME;
    if (plainData || !readHeader()) {
      readDataLine();
    }
  }

  /** Starts a section, or returns false if the line is data after all. */
  private boolean readHeader() throws InputException {
    String keyword = line.keyword(0);
    if (section == Section.OBJNAME && objectiveName == null) {
      return false;
    }
    refuseUnsupported(keyword);
    for (Section next : Section.values()) {
      if (next.name().equals(keyword) && !isEntry()) {
        begin(next);
        return true;
      }
    }
    boolean word = line.count() == 1 && !line.isIndented() && section != Section.OBJSENSE;
    if (section == Section.NAME || word) {
      throw line.error(
          sawRows
              ? "unknown section " + line.quoted(0)
              : "expected an MPS section such as NAME or ROWS, not " + line.quoted(0));
    }
    return false;
  }

  /** An unindented "RHS R1 5" is an entry of the set, or the column, that is named RHS. */
  private boolean isEntry() {
    if (section.compareTo(Section.COLUMNS) < 0) {
      return false;
    }
    line.dropComment(1, rows.names());
    return line.count() >= 3;
  }

  private void refuseUnsupported(String keyword) throws InputException {
    String kind = UNSUPPORTED.get(keyword);
    if (kind != null) {
      throw line.error(
          "the " + kind + " section " + keyword + " is not supported" + Messages.ONLY_LP);
    }
  }

  private void begin(Section next) throws InputException {
    section = next;
    sawRows |= next == Section.ROWS;
    if (next.compareTo(Section.ROWS) > 0) {
      chooseObjective();
    }
    if (next != Section.NAME) {
      line.dropComment(next == Section.OBJNAME ? 2 : 1, rows.names());
    }
    switch (next) {
      case NAME -> readName();
      case OBJSENSE, OBJNAME -> readSetting(1);
      case COLUMNS -> columns.begin();
      case BOUNDS -> bounds.begin();
      case QUADOBJ -> beginHessian(MpsHessian.Triangles.ONE);
      case QMATRIX -> beginHessian(MpsHessian.Triangles.BOTH);
      case QSECTION -> beginHessian(MpsHessian.Triangles.EITHER);
      default -> {}
    }
  }

  /** The header may name the row that the terms belong to. */
  private void beginHessian(MpsHessian.Triangles triangles) throws InputException {
    if (line.count() > 1 && !rows.isObjective(rows.require(1))) {
      throw line.error(
          "a quadratic constraint is not supported, and row "
              + line.quoted(1)
              + " is not the objective");
    }
    hessian.begin(triangles);
  }

  private void chooseObjective() throws InputException {
    if (!sawRows) {
      throw line.error("ROWS must come before " + section);
    }
    if (!rows.chooseObjective(objectiveName)) {
      String named = Messages.quote(String.valueOf(objectiveName));
      throw new InputException(
          file, objectiveLine, "OBJNAME must come before COLUMNS and name an N row, not " + named);
    }
  }

  private void readName() {
    int count = line.count();
    name = line.text(1, count > 2 && line.text(count - 1).equals("FREE") ? count - 1 : count);
  }

  /** Reads the value of OBJSENSE or OBJNAME, on the header's line or the next. */
  private void readSetting(int field) throws InputException {
    if (field >= line.count()) {
      return;
    }
    line.dropComment(field + 1, rows.names());
    if (section == Section.OBJNAME) {
      objectiveName = line.text(field, line.count());
      objectiveLine = line.line();
    } else if (line.keyword(field).startsWith("MAX")) {
      sense = Sense.MAXIMIZE;
    } else if (line.keyword(field).startsWith("MIN")) {
      sense = Sense.MINIMIZE;
    } else {
      throw line.error("OBJSENSE must be MIN or MAX, not " + line.quoted(field));
    }
  }

  /** A line of BOUNDS or of Q declares a column only if neither format finds a known one in it. */
  private void readDataLine() throws InputException {
    try {
      readInEitherFormat(false);
    } catch (InputException failure) {
      if (section != Section.BOUNDS && !section.isQuadratic()) {
        throw failure;
      }
      line.split(false);
      readInEitherFormat(true);
    }
  }

  private void readInEitherFormat(boolean mayDeclare) throws InputException {
    if (spacedNames) {
      line.split(true);
    }
    try {
      readData(mayDeclare);
    } catch (InputException first) {
      if (!line.split(true)) {
        throw first;
      }
      line.split(!spacedNames);
      try {
        readData(mayDeclare);
        spacedNames = !spacedNames;
      } catch (InputException second) {
        first.addSuppressed(second);
        throw first;
      }
    }
  }

  private void readData(boolean mayDeclare) throws InputException {
    switch (section) {
      case COLUMNS -> columns.read();
      case ROWS -> rows.declare();
      case RHS -> rows.assign(false);
      case RANGES -> rows.assign(true);
      case BOUNDS -> bounds.read(mayDeclare);
      case QUADOBJ, QMATRIX, QSECTION -> hessian.read(mayDeclare);
      default -> readSetting(0);
    }
  }

  /** Some writers put a quadratic part after ENDATA; and a checksum comes only at the very end. */
  private boolean resumesPastEnd() throws InputException {
    long firstLine = 0;
    int skipped = 0;
    while (line.next()) {
      String keyword = line.isIndented() && line.count() > 1 ? "" : line.keyword(0);
      refuseUnsupported(keyword);
      for (Section next : Section.values()) {
        if (next.isQuadratic() && next.name().equals(keyword)) {
          if (skipped > 0) {
            throw line.error(keyword + " follows ENDATA and other text, so its model is unclear");
          }
          begin(next);
          return true;
        }
      }
      firstLine = firstLine == 0 ? line.line() : firstLine;
      skipped += keyword.equals("NAME") ? 0 : 1;
    }
    if (firstLine > 0) {
      warnings.add(firstLine, "the text after ENDATA", "is ignored");
    }
    return false;
  }
}
