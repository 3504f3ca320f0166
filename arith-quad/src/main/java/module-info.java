/** The arithmetics beyond double precision. */
module io.quadflux.arith.quad {
  requires transitive io.quadflux.arith;

  exports io.quadflux.arith.quad;

  provides io.quadflux.arith.FieldProvider with
      io.quadflux.arith.quad.DoubleDoubleProvider;
}
