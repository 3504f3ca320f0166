/**
 * Derivatives and methods for nonlinear problems, over any arithmetic. It serves the solver's own
 * modules and is no public API.
 */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.quadflux.nonlinear {
  requires transitive io.quadflux.interior;
  requires transitive io.quadflux.simplex;

  exports io.quadflux.nonlinear.barrier to
      io.quadflux.refine;
  exports io.quadflux.nonlinear.reduced to
      io.quadflux.refine;
  exports io.quadflux.nonlinear.tape to
      io.quadflux.refine;
}
