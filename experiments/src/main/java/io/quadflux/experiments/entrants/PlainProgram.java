package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An LP without what MPS readers disagree on: it is minimised, has no constant, and its rows and
 * columns are named R0, R1, ... and C0, C1, ...
 */
final class PlainProgram {
  private PlainProgram() {}

  static LinearProgram of(LinearProgram program, boolean fractions) {
    UnaryOperator<Rational> spell = value -> fractions ? value : decimal(value);
    LinearProgram.Builder plain = LinearProgram.builder("MODEL").sense(Sense.MINIMIZE);
    for (int i = 0; i < program.rowCount(); i++) {
      plain.addRow("R" + i, bound(program.rowLower(i), spell), bound(program.rowUpper(i), spell));
    }
    for (int j = 0; j < program.columnCount(); j++) {
      Rational cost = spell.apply(minimizing(program, program.cost(j)));
      plain.addColumn(
          "C" + j,
          cost,
          bound(program.columnLower(j), spell),
          bound(program.columnUpper(j), spell));
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        plain.entry(program.entryRow(k), j, spell.apply(program.entryValue(k)));
      }
    }
    return plain.build();
  }

  static QuadraticProgram of(QuadraticProgram program) {
    LinearProgram linear = program.linearPart();
    QuadraticProgram.Builder plain = QuadraticProgram.builder(of(linear, false));
    for (int j = 0; j < linear.columnCount(); j++) {
      for (int k = program.hessianStart(j); k < program.hessianStart(j + 1); k++) {
        Rational entry = decimal(minimizing(linear, program.hessianValue(k)));
        plain.term(program.hessianRow(k), j, entry.scalb(-1));
      }
    }
    return plain.build();
  }

  /** Turns a cost or a dual value of the program into one of its plain form, or back. */
  static Rational minimizing(LinearProgram program, Rational value) {
    return program.sense() == Sense.MAXIMIZE ? value.negate() : value;
  }

  private static @Nullable Rational bound(@Nullable Rational value, UnaryOperator<Rational> spell) {
    return value == null ? null : spell.apply(value);
  }

  private static Rational decimal(Rational value) {
    double near = value.doubleValue();
    return Double.isFinite(near) ? Rational.shortestDecimal(near) : value;
  }
}
