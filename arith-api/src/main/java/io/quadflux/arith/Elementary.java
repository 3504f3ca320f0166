package io.quadflux.arith;

/**
 * The elementary functions of one real argument. Angles are in radians. A function with no stated
 * domain takes every finite number.
 *
 * @see Field#apply
 * @see Vector#apply
 */
public enum Elementary {
  /** The square root, for x ≥ 0. */
  SQRT,
  /** The exponential. */
  EXP,
  /** The natural logarithm, for x > 0. */
  LOG,
  /** The decimal logarithm, for x > 0. */
  LOG10,
  /** The sine. */
  SIN,
  /** The cosine. */
  COS,
  /** The tangent. */
  TAN,
  /** The inverse sine, for |x| ≤ 1. */
  ASIN,
  /** The inverse cosine, for |x| ≤ 1. */
  ACOS,
  /** The inverse tangent. */
  ATAN,
  /** The hyperbolic sine. */
  SINH,
  /** The hyperbolic cosine. */
  COSH,
  /** The hyperbolic tangent. */
  TANH,
  /** The inverse hyperbolic sine. */
  ASINH,
  /** The inverse hyperbolic cosine, for x ≥ 1. */
  ACOSH,
  /** The inverse hyperbolic tangent, for |x| under 1. */
  ATANH
}
