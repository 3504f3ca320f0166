/** Linear programs, bases and solutions as exact values, their files, and the exact check. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.quadflux.model {
  requires transitive io.quadflux.arith;
  requires static transitive org.jspecify;
  requires ch.obermuhlner.math.big;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports io.quadflux.model;
  exports io.quadflux.model.graph to
      io.quadflux.nonlinear,
      io.quadflux.refine;
  exports io.quadflux.model.parts to
      io.quadflux.refine;
  exports io.quadflux.model.format to
      io.quadflux.cobra,
      io.quadflux.experiments,
      io.quadflux.cli;
}
