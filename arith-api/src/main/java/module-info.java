/** Exact numbers, and the interface that every arithmetic implements. */
module io.quadflux.arith {
  requires static transitive org.jspecify;

  exports io.quadflux.arith;
  exports io.quadflux.arith.functions to
      io.quadflux.arith.quad;
}
