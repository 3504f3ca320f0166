package io.quadflux.model.parts;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.QuadraticProgram.Term;
import java.util.ArrayList;
import java.util.List;

/** The quadratic terms that a reader finds in an objective, before all columns are known. */
public final class QuadraticTerms {
  private final List<Term> terms = new ArrayList<>();
  private long firstLine;

  /** Adds coefficient × x[first] × x[second], which stands on a line of the file. */
  public void add(int first, int second, Rational coefficient, long line) {
    firstLine = terms.isEmpty() ? line : firstLine;
    terms.add(new Term(first, second, coefficient));
  }

  public long firstLine() {
    return firstLine;
  }

  /** Returns a program with these terms: the linear one itself, if they add up to nothing. */
  public Problem addTo(LinearProgram linear) {
    if (terms.isEmpty()) {
      return linear;
    }
    QuadraticProgram.Builder builder = QuadraticProgram.builder(linear);
    for (Term term : terms) {
      builder.term(term.first(), term.second(), term.coefficient());
    }
    QuadraticProgram program = builder.build();
    return program.hessianStart(linear.columnCount()) == 0 ? linear : program;
  }
}
