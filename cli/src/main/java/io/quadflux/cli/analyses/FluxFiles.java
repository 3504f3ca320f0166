package io.quadflux.cli.analyses;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.files.Outputs;
import io.quadflux.cli.solving.Solving;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.FluxBalance;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The spreadsheets that {@code fba} and {@code growth} can write. */
final class FluxFiles {
  private static final Option<Path> FLUXES =
      Option.value(
          "--fluxes", "FILE.csv", Values.PATH, "Write each reaction's flux and reduced cost.");
  private static final Option<Path> SHADOW_PRICES =
      Option.value(
          "--shadow-prices", "FILE.csv", Values.PATH, "Write each metabolite's shadow price.");

  static final List<Option<?>> OPTIONS = List.of(FLUXES, SHADOW_PRICES);

  private FluxFiles() {}

  /** Refuses paths that cannot be written, and returns them together with the inputs. */
  static List<Path> check(Arguments arguments, Path model) throws IOException {
    List<Path> taken = Scenario.inputs(arguments, model);
    for (Path file : requested(arguments)) {
      Outputs.check(file, taken);
      Outputs.check(file, arguments.all(Solving.BASIS_IN));
      taken.add(file);
    }
    return taken;
  }

  static void write(Arguments arguments, Console console, Optional<FluxBalance> result)
      throws IOException {
    if (result.isEmpty() || result.get().solution().status() != Status.OPTIMAL) {
      requested(arguments)
          .forEach(file -> console.warn(file + ": not written: no optimum was found"));
      return;
    }
    for (Path file : arguments.all(FLUXES)) {
      result.get().writeFluxes(file);
    }
    for (Path file : arguments.all(SHADOW_PRICES)) {
      result.get().writeShadowPrices(file);
    }
  }

  private static List<Path> requested(Arguments arguments) {
    List<Path> files = new ArrayList<>(arguments.all(FLUXES));
    files.addAll(arguments.all(SHADOW_PRICES));
    return files;
  }
}
