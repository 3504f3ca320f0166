/** The experiment runner, its reports, and benchmarks. It serves the command. */
module io.quadflux.experiments {
  requires static org.jspecify;
  requires io.quadflux.simplex;
  requires jmh.core;

  exports io.quadflux.experiments.jmh to
      io.quadflux.cli;

  uses io.quadflux.arith.FieldProvider;
}
