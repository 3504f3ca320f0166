/** IEEE double precision as a Quadflux arithmetic. */
module io.quadflux.arith.doubles {
  requires transitive io.quadflux.arith;

  exports io.quadflux.arith.doubles;

  provides io.quadflux.arith.FieldProvider with
      io.quadflux.arith.doubles.DoubleProvider;
}
