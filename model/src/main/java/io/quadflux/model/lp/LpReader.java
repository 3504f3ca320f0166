package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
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
import java.util.List;

/** Reads one LP file in one pass: the objective, then the other sections in any order. */
public final class LpReader {
  private static final String CONSTANT_COMMENT = "* constant term = ";

  private final Path file;
  private final Warnings warnings;
  private final LpScanner in;
  private final LpRows rows;
  private final LpColumns columns = new LpColumns();
  private final Integrality integrality = new Integrality();

  public LpReader(Path file, Reader text, Warnings warnings) {
    this.file = file;
    this.warnings = warnings;
    in = new LpScanner(file, text);
    rows = new LpRows(warnings);
  }

  /** Returns the linear part, and adds the rest of the objective to the quadratic terms. */
  public ProgramParts read(boolean relax, QuadraticTerms quadratic) throws InputException {
    Sense sense = readSense();
    in.peek();
    LpTerms terms = new LpTerms(in, columns, quadratic, warnings);
    Rational constant = readObjective(terms);
    readSections(terms);
    if (in.peek() != LpScanner.END) {
      warnings.add(in.line(), "the text after End", "is ignored");
    }
    // A compressed file's checksum comes only at the very end.
    while (in.peek() != LpScanner.END) {
      in.skip(in.blankEnd());
    }
    integrality.settle(file, relax, warnings);
    terms.warnOfJoinedCoefficients();
    return columns.build(name(), sense, constant.add(commentedConstant()), rows.build());
  }

  private Sense readSense() throws InputException {
    char first = in.peek();
    if (first == LpScanner.END && in.comments().isEmpty()) {
      throw new InputException(file, "the file is empty");
    }
    if (first == '/'
        || (in.labelLength() > 0 && LpNames.isReserved(in.text(0, in.labelLength())))) {
      throw in.error(
          "this looks like lp_solve's LP format, not CPLEX's; 'lp_solve -wfmps' writes MPS");
    }
    LpSection.Heading heading = LpSection.headingAt(in);
    if (heading == null || heading.section().compareTo(LpSection.MAXIMIZE) > 0) {
      throw in.expected("Minimize or Maximize");
    }
    in.skip(heading.length());
    return heading.section() == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  private Rational readObjective(LpTerms terms) throws InputException {
    if (in.text(0, in.blankEnd()).equalsIgnoreCase("multi-objectives")) {
      throw in.error("several objectives are not supported" + Messages.ONLY_LP);
    }
    int label = in.labelLength();
    if (label > 0) {
      in.skipLabel(label);
    }
    return terms.readSum(LpTerms.OBJECTIVE);
  }

  private void readSections(LpTerms terms) throws InputException {
    LpRelations relations = new LpRelations(in, terms, rows, columns);
    LpSection section = LpSection.MINIMIZE;
    while (section != LpSection.END) {
      if (in.peek() == LpScanner.END) {
        throw in.expected("End");
      }
      LpSection.Heading heading = terms.heading();
      if (heading == null) {
        readStatement(section, terms, relations);
      } else if (heading.section().compareTo(LpSection.MAXIMIZE) <= 0) {
        throw in.error("a second objective is not supported" + Messages.ONLY_LP);
      } else {
        section = heading.section();
        in.skip(heading.length());
      }
    }
  }

  /** A section that is beyond an LP is refused by its content: HiGHS writes such headings bare. */
  private void readStatement(LpSection section, LpTerms terms, LpRelations relations)
      throws InputException {
    switch (section) {
      case CONSTRAINTS -> relations.readConstraint();
      case BOUNDS -> relations.readBound();
      case GENERALS -> {
        integrality.note(in.line(), "a general integer");
        terms.readColumn();
      }
      case BINARIES -> {
        integrality.note(in.line(), "a binary variable");
        columns.makeBinary(terms.readColumn());
      }
      case SEMI_CONTINUOUS -> throw unsupported("semi-continuous variables");
      case SOS -> throw unsupported("special ordered sets (SOS)");
      case LAZY_CONSTRAINTS -> throw unsupported("lazy constraints");
      case USER_CUTS -> throw unsupported("user cuts");
      case GENERAL_CONSTRAINTS -> throw unsupported("general constraints");
      case PIECEWISE_OBJECTIVE -> throw unsupported("piecewise-linear functions");
      default -> throw in.expected("+, - or Subject To");
    }
  }

  private InputException unsupported(String parts) {
    return in.error(parts + " are not supported" + Messages.ONLY_LP);
  }

  /** Returns the name in the comment of CPLEX or GLPK, or else the file's. */
  private String name() {
    for (LpScanner.Comment comment : in.comments()) {
      for (String start : List.of(LpWriter.NAME_COMMENT, "* Problem:")) {
        String name = after(start, comment);
        if (!name.isEmpty()) {
          return name;
        }
      }
    }
    return InputFiles.stem(file);
  }

  /** GLPK has no syntax for the objective's constant, and writes it in a comment. */
  private Rational commentedConstant() throws InputException {
    for (LpScanner.Comment comment : in.comments()) {
      String value = after(CONSTANT_COMMENT, comment);
      if (!value.isEmpty() && comment.text().endsWith("*\\")) {
        warnings.add(
            comment.line(),
            "the constant in GLPK's comment",
            "is added to the objective, which glpsol would not do");
        try {
          return Rational.parse(value);
        } catch (NumberFormatException failure) {
          throw new InputException(file, comment.line(), String.valueOf(failure.getMessage()));
        }
      }
    }
    return Rational.ZERO;
  }

  /** Returns what a comment says after some first words, or "" if it begins otherwise. */
  private static String after(String start, LpScanner.Comment comment) {
    String text = comment.text();
    String rest = text.startsWith(start) ? text.substring(start.length()) : "";
    return (rest.endsWith("*\\") ? rest.substring(0, rest.length() - 2) : rest).strip();
  }
}
