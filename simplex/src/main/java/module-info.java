/**
 * The simplex method over any arithmetic. It serves the solver's own modules and is no public API.
 */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.quadflux.simplex {
  requires transitive io.quadflux.lu;
  requires transitive io.quadflux.model;

  exports io.quadflux.simplex to
      io.quadflux.refine,
      io.quadflux.experiments;
  exports io.quadflux.simplex.control to
      io.quadflux.refine,
      io.quadflux.experiments;
  exports io.quadflux.simplex.presolve to
      io.quadflux.refine;
  exports io.quadflux.simplex.program to
      io.quadflux.nonlinear,
      io.quadflux.refine,
      io.quadflux.experiments;
  exports io.quadflux.simplex.scaling to
      io.quadflux.refine,
      io.quadflux.experiments;
}
