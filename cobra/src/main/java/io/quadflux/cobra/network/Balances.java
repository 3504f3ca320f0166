package io.quadflux.cobra.network;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.function.Consumer;

/** Restates an LP as S v = 0 with bounds on v, which is all that every COBRA tool reads. */
public final class Balances {
  private Balances() {}

  /** Returns whether row i says that its activity is zero. */
  public static boolean isBalance(LinearProgram program, int i) {
    return Rational.ZERO.equals(program.rowLower(i)) && Rational.ZERO.equals(program.rowUpper(i));
  }

  /**
   * Returns an LP with the same optimum, in which a slack reaction carries the bounds of each other
   * row, and a fixed reaction the objective's constant.
   */
  public static LinearProgram only(LinearProgram program, Consumer<String> warnings) {
    LinearProgram.Builder builder = program.toBuilder();
    UniqueNames ids = UniqueNames.ofColumns(program);
    int added = 0;
    for (int i = 0; i < program.rowCount(); i++) {
      if (!isBalance(program, i)) {
        String id = ids.claim("slack_" + program.rowName(i));
        int slack = builder.addColumn(id, Rational.ZERO, program.rowLower(i), program.rowUpper(i));
        builder.entry(i, slack, Rational.ONE.negate());
        builder.rowBounds(program.rowName(i), Rational.ZERO, Rational.ZERO);
        added++;
      }
    }
    if (!program.objectiveConstant().isZero()) {
      String id = ids.claim("objective_constant");
      builder.addColumn(id, program.objectiveConstant(), Rational.ONE, Rational.ONE);
      builder.objectiveConstant(Rational.ZERO);
      added++;
    }
    if (added > 0) {
      warnings.accept("added reactions stand for inequalities and constants: " + added);
    }
    return builder.build();
  }
}
