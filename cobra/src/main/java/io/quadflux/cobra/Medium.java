package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.medium.Exchanges;
import io.quadflux.cobra.medium.MediumReader;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Interval;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What a cell may take up: the largest uptake of each of some exchanges. As in COBRApy, every other
 * exchange may only secrete.
 *
 * <pre>{@code
 * Medium medium = Medium.of(Map.of("EX_glc__D_e", 10.0, "EX_o2_e", Double.POSITIVE_INFINITY));
 * MetabolicModel fed = medium.applyTo(model, System.err::println);
 * }</pre>
 */
public final class Medium {
  private final Map<String, Amount> uptakes;

  private Medium(Map<String, Amount> uptakes) {
    this.uptakes = uptakes;
  }

  /**
   * Returns the medium with these largest uptakes, by reaction.
   *
   * @throws IllegalArgumentException if one is negative or NaN
   */
  public static Medium of(Map<String, Double> uptakes) {
    Map<String, Amount> amounts = new TreeMap<>();
    uptakes.forEach(
        (id, uptake) -> {
          if (uptake < 0) {
            throw new IllegalArgumentException("the uptake of " + id + " is negative");
          }
          amounts.put(id, Amount.of(uptake));
        });
    return new Medium(amounts);
  }

  /**
   * Reads a table of a model's reaction ids and their largest uptakes, as a spreadsheet saves it.
   *
   * @param warnings is told, a line at a time, what was assumed
   */
  public static Medium read(Path file, MetabolicModel model, Consumer<String> warnings)
      throws InputException {
    try (Reader text = InputFiles.openText(file, warnings)) {
      return new Medium(MediumReader.read(text, model.reactions()));
    } catch (FormatException e) {
      throw new InputException(file, e.line(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw InputException.from(file, FormatException.NO_LINE, e);
    }
  }

  /**
   * Returns a copy of a model in this medium.
   *
   * @param warnings is told of reactions in the medium that seem to be no exchanges
   * @throws IllegalArgumentException if the model lacks one of them
   */
  public MetabolicModel applyTo(MetabolicModel model, Consumer<String> warnings) {
    Network network = model.network();
    Exchanges exchanges = new Exchanges(network);
    List<String> others =
        uptakes.keySet().stream().filter(id -> !exchanges.has(model.column(id))).toList();
    if (!others.isEmpty()) {
      warnings.accept("the medium limits what seems to be no exchange: " + Lists.abridge(others));
    }
    MetabolicModel fed = model;
    LinearProgram program = network.fixed();
    for (int j = 0; j < program.columnCount(); j++) {
      String id = program.columnName(j);
      boolean isBackward = exchanges.takesUpBackward(j);
      Interval bounds = Interval.ofColumn(program, j);
      boolean isOpen =
          exchanges.has(j) && (isBackward ? bounds.hasNegative() : bounds.hasPositive());
      if (isOpen || uptakes.containsKey(id)) {
        Rational most =
            uptakes.getOrDefault(id, Amount.ZERO) instanceof Amount.Finite finite
                ? finite.value()
                : null;
        fed =
            isBackward
                ? fed.withLowerBound(id, most == null ? null : most.negate())
                : fed.withUpperBound(id, most);
      }
    }
    return fed;
  }
}
