/** Solves optimization problems: the front door {@code Solver}, strategies, and their steps. */
module io.quadflux.refine {
  requires transitive io.quadflux.model;
  requires io.quadflux.arith.doubles;
  requires io.quadflux.arith.quad;
  requires io.quadflux.arith.rational;
  requires io.quadflux.interior;
  requires io.quadflux.nonlinear;
  requires io.quadflux.simplex;

  exports io.quadflux.refine;

  uses io.quadflux.arith.FieldProvider;
  uses io.quadflux.refine.Strategy;

  provides io.quadflux.refine.Strategy with
      io.quadflux.refine.strategies.Dqq,
      io.quadflux.refine.strategies.DqqPaper,
      io.quadflux.refine.strategies.DoubleOnly,
      io.quadflux.refine.strategies.QuadOnly,
      io.quadflux.refine.strategies.Drr,
      io.quadflux.refine.strategies.Zoom,
      io.quadflux.refine.strategies.ZoomInterior,
      io.quadflux.refine.strategies.DoubleThenExact,
      io.quadflux.refine.strategies.Exact;
}
