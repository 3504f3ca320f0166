/** Metabolic and ME models: their files and analyses. */
module io.quadflux.cobra {
  requires transitive io.quadflux.refine;
  requires static transitive org.jspecify;
  requires com.ctc.wstx;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.csv;
  requires io.jhdf;
  requires java.xml;
  requires org.apache.commons.text;
  requires org.yaml.snakeyaml;
  // jHDF has no descriptor to name what it needs.
  requires com.ning.compress.lzf;
  requires org.slf4j;
  requires us.hebi.matlab.mat.mfl.core;

  exports io.quadflux.cobra;
  exports io.quadflux.cobra.expression to
      io.quadflux.cli;
  exports io.quadflux.cobra.growth to
      io.quadflux.cli;
  exports io.quadflux.cobra.names to
      io.quadflux.cli,
      io.quadflux.experiments;
  exports io.quadflux.cobra.store to
      io.quadflux.experiments;
}
