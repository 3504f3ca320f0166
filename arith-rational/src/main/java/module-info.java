/** Exact rational arithmetic as a field. */
module io.quadflux.arith.rational {
  requires transitive io.quadflux.arith;

  exports io.quadflux.arith.rational;

  provides io.quadflux.arith.FieldProvider with
      io.quadflux.arith.rational.RationalProvider;
}
