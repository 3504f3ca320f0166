/** The {@code quadflux} command. It exports nothing: programs use the library modules. */
module io.quadflux.cli {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires io.quadflux.cobra;
  requires io.quadflux.experiments;
  requires io.quadflux.model;
  requires io.quadflux.refine;
  requires java.desktop;
  requires me.tongfei.progressbar;
}
