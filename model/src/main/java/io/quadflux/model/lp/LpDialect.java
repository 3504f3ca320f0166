package io.quadflux.model.lp;

import java.util.List;

/** The writers whose files would be misread by CPLEX's rules, in which "2x" is two times x. */
enum LpDialect {
  CPLEX,
  /** Blanks part all words, so a name may hold operators and begin with a digit. */
  GUROBI,
  /** A name may begin with a digit, and may be a keyword in another case than PuLP's own. */
  PULP;

  /** Tells the writer by how the file begins. The cursor is at the objective's first word. */
  static LpDialect of(LpScanner in) {
    List<LpScanner.Comment> comments = in.comments();
    for (LpScanner.Comment comment : comments) {
      if (comment.text().startsWith("LP format - for model browsing")) {
        return GUROBI;
      }
    }
    // PuLP has its problem's name between stars, the sense, and a label that is not indented.
    String name = comments.size() == 1 ? comments.get(0).text() : "";
    boolean starred = name.startsWith("* ") && name.indexOf(' ', 2) == name.indexOf(" *\\");
    return starred && in.line() == 3 && in.isFlushLeft() && in.labelLength() > 0 ? PULP : CPLEX;
  }
}
