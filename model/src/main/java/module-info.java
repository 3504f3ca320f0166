/** Linear programs, bases and solutions as exact values, their files, and the exact check. */
module io.quadflux.model {
  requires transitive io.quadflux.arith;
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports io.quadflux.model;
}
