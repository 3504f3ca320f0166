/** The arithmetics beyond double precision. */
module io.quadflux.arith.quad {
  requires transitive io.quadflux.arith;
  requires org.apfloat;

  exports io.quadflux.arith.quad;

  provides io.quadflux.arith.FieldProvider with
      io.quadflux.arith.quad.DoubleDoubleProvider,
      io.quadflux.arith.quad.Binary128Provider,
      io.quadflux.arith.quad.ApfloatProvider;
}
