/** Sparse LU over any arithmetic. It serves the solver's own modules and is no public API. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.quadflux.lu {
  requires transitive io.quadflux.arith;

  exports io.quadflux.lu to
      io.quadflux.simplex,
      io.quadflux.nonlinear,
      io.quadflux.refine,
      io.quadflux.experiments;
}
