/**
 * The interior method over any arithmetic. It serves the solver's own modules and is no public API.
 */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.quadflux.interior {
  requires transitive io.quadflux.ldl;
  requires transitive io.quadflux.model;

  exports io.quadflux.interior to
      io.quadflux.nonlinear,
      io.quadflux.refine;
  exports io.quadflux.interior.newton to
      io.quadflux.nonlinear,
      io.quadflux.refine;
  exports io.quadflux.interior.program to
      io.quadflux.nonlinear,
      io.quadflux.refine;
}
