/** Sparse LDLᵀ over any arithmetic. It serves the solver's own modules and is no public API. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.quadflux.ldl {
  requires transitive io.quadflux.arith;

  exports io.quadflux.ldl to
      io.quadflux.interior,
      io.quadflux.nonlinear,
      io.quadflux.refine;
}
