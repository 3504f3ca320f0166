/** The experiment runner, its reports, and benchmarks. It serves the command. */
module io.quadflux.experiments {
  requires static org.jspecify;
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.csv;
  requires com.google.guice;
  requires io.quadflux.cobra;
  requires io.quadflux.simplex;
  requires java.desktop;
  requires java.management;
  requires jmh.core;
  requires ojalgo;
  requires org.apache.commons.lang3;
  requires org.apache.commons.text;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;
  requires org.yaml.snakeyaml;

  exports io.quadflux.experiments to
      io.quadflux.cli;
  exports io.quadflux.experiments.config to
      io.quadflux.cli;
  exports io.quadflux.experiments.entrants to
      io.quadflux.cli;
  exports io.quadflux.experiments.models to
      io.quadflux.cli;
  exports io.quadflux.experiments.plots to
      io.quadflux.cli;
  exports io.quadflux.experiments.results to
      io.quadflux.cli;
  exports io.quadflux.experiments.run to
      io.quadflux.cli;
  exports io.quadflux.experiments.jmh to
      io.quadflux.cli;

  opens io.quadflux.experiments.config to
      com.fasterxml.jackson.databind;
  opens io.quadflux.experiments.entrants to
      com.fasterxml.jackson.databind,
      com.google.guice;
  opens io.quadflux.experiments.models to
      com.fasterxml.jackson.databind;
  opens io.quadflux.experiments.report to
      com.fasterxml.jackson.databind;
  opens io.quadflux.experiments.results to
      com.fasterxml.jackson.databind;
  opens io.quadflux.experiments.run to
      com.fasterxml.jackson.databind;

  uses io.quadflux.arith.FieldProvider;
}
