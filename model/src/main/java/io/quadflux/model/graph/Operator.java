package io.quadflux.model.graph;

/** What a node of an expression computes. A condition is 1 where it holds, and else 0. */
public enum Operator {
  NUMBER(0),
  VARIABLE(0),
  NEGATE(1),
  ABS(1),
  FLOOR(1),
  /** One of the elementary functions. */
  FUNCTION(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  POWER(2),
  ATAN2(2),
  /** The lesser operand; of equal ones, the first. */
  MIN(2),
  /** The greater operand; of equal ones, the first. */
  MAX(2),
  LESS(2),
  EQUAL(2),
  /** The second operand unless the first is zero, and else the third. The other needs no value. */
  IF(3);

  private final int arity;

  Operator(int arity) {
    this.arity = arity;
  }

  /** The number of operands. */
  public int arity() {
    return arity;
  }

  /** Whether the value changes only by jumps with the given operand. */
  boolean isFlatIn(int operand) {
    return this == FLOOR || this == LESS || this == EQUAL || (this == IF && operand == 0);
  }
}
