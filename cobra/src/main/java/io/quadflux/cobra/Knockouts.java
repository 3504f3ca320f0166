package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.batch.Findings;
import io.quadflux.cobra.batch.Workers;
import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.genes.Genes;
import io.quadflux.cobra.knockout.KnockoutFormat;
import io.quadflux.cobra.knockout.Screen;
import io.quadflux.cobra.names.NearestNames;
import io.quadflux.cobra.store.Spreadsheet;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Single deletions: the optimum of a model without each of some genes or reactions in turn. A
 * deleted reaction, or one whose rule fails without the gene, has both bounds set to zero. The
 * result is the same at any number of threads.
 *
 * <pre>{@code
 * List<Knockout> mutants = Knockouts.of(model).run(Solver.create()).knockouts();
 * MetabolicModel doubleMutant = Knockouts.withoutGenes(model, List.of("b3916", "b1723"));
 * }</pre>
 */
public final class Knockouts {
  /**
   * What the analysis found.
   *
   * @param status how the LP of the wild type, which is the model itself, ended
   * @param objective the wild type's optimum
   * @param knockouts the genes and then the reactions, in the order that they were given
   * @param solves the number of LPs solved for the knockouts
   */
  public record Result(
      Status status, Optional<Rational> objective, List<Knockout> knockouts, int solves) {
    /** Copies the list. */
    public Result {
      knockouts = List.copyOf(knockouts);
    }

    /** Returns whether the wild type and each knockout are optimal, infeasible or unbounded. */
    public boolean isComplete() {
      return status.isConclusion()
          && knockouts.stream().allMatch(knockout -> knockout.status().isConclusion());
    }

    /** Writes CSV with a line a knockout: its id, objective and status. */
    public void writeKnockouts(Path file) throws IOException {
      Spreadsheet.write(
          file,
          List.of("knockout", "objective", "status"),
          knockouts.size(),
          k ->
              List.of(
                  Spreadsheet.text(knockouts.get(k).id()),
                  Spreadsheet.number(knockouts.get(k).objective().orElse(null), ""),
                  knockouts.get(k).status().label()));
    }
  }

  private final MetabolicModel model;
  private final List<String> genes;
  private final List<String> reactions;
  private final int threads;

  private Knockouts(MetabolicModel model, List<String> genes, List<String> reactions, int threads) {
    this.model = model;
    this.genes = genes;
    this.reactions = reactions;
    this.threads = threads;
  }

  /** Prepares to delete, on all cores, each gene of a model at a fixed growth rate. */
  public static Knockouts of(MetabolicModel model) {
    return of(model, model.genes(), List.of());
  }

  /**
   * Prepares to delete each of some genes and each of some reactions.
   *
   * @throws IllegalArgumentException if an id is unknown, or is in both lists
   */
  public static Knockouts of(MetabolicModel model, List<String> genes, List<String> reactions) {
    Set<String> known = knownGenes(model, genes);
    for (String reaction : reactions) {
      model.column(reaction);
      if (known.contains(reaction)) {
        throw new IllegalArgumentException(
            "'" + reaction + "' is both a gene and a reaction; delete them in separate runs");
      }
    }
    int cores = Runtime.getRuntime().availableProcessors();
    return new Knockouts(model, List.copyOf(known), reactions.stream().distinct().toList(), cores);
  }

  /**
   * Returns a copy of a model that lacks all of some genes at once. Its rules no longer count on
   * them, so that deleting an isozyme later stops the reaction.
   */
  public static MetabolicModel withoutGenes(MetabolicModel model, List<String> genes) {
    Set<String> deleted = knownGenes(model, genes);
    Genes all = model.network().genes();
    List<GeneRule> rules = all.rules().stream().map(rule -> remainder(rule, deleted)).toList();
    MetabolicModel mutant =
        new MetabolicModel(model.network().withGenes(new Genes(all.names(), rules)));
    for (int j : all.columnsStoppedBy(deleted)) {
      mutant =
          mutant.withBounds(model.network().fixed().columnName(j), Rational.ZERO, Rational.ZERO);
    }
    return mutant;
  }

  /** Returns what is deleted: the genes, then the reactions. */
  public List<String> ids() {
    return Stream.concat(genes.stream(), reactions.stream()).toList();
  }

  /** Returns a copy that solves so many LPs at once. */
  public Knockouts withThreads(int count) {
    return new Knockouts(model, genes, reactions, Workers.checkThreads(count));
  }

  /** Runs the analysis. */
  public Result run(Solver solver) {
    return run(solver, knockout -> {});
  }

  /**
   * Runs the analysis. The solver's limits hold for each LP, and one that fails costs only its own
   * entry. Interrupting the thread returns what is known, and the rest as {@code INTERRUPTED}.
   *
   * @param listener is given each knockout as it is found, in any order, on the calling thread
   */
  public Result run(Solver solver, Consumer<Knockout> listener) {
    return run(solver, closedColumns(), Map.of(), listener);
  }

  /**
   * Runs the analysis on a journal, as {@link FluxVariability#resume} does.
   *
   * @throws IOException if the journal cannot be written, or belongs to another analysis
   */
  public Result resume(Solver solver, Path journal, Consumer<Knockout> listener)
      throws IOException {
    Map<String, List<Integer>> closed = closedColumns();
    return Findings.resume(
        journal,
        KnockoutFormat.header(model.program(), closed, solver.tolerance()),
        new KnockoutFormat(),
        (earlier, record) -> run(solver, closed, earlier, record.andThen(listener)));
  }

  private Result run(
      Solver solver,
      Map<String, List<Integer>> closed,
      Map<String, Knockout> earlier,
      Consumer<Knockout> listener) {
    Screen screen = new Screen(model.program(), solver);
    Map<String, Knockout> found = new HashMap<>();
    Consumer<Knockout> keep = knockout -> found.put(knockout.id(), knockout);
    Consumer<Knockout> report = keep.andThen(listener);
    ids().stream().filter(earlier::containsKey).map(earlier::get).forEach(report);
    Map<String, List<Integer>> open = new LinkedHashMap<>(closed);
    open.keySet().removeAll(earlier.keySet());
    int solves = screen.run(open, threads, report);
    List<Knockout> knockouts =
        ids().stream()
            .map(
                id ->
                    found.getOrDefault(id, new Knockout(id, Status.INTERRUPTED, Optional.empty())))
            .toList();
    Knockout wildType = screen.wildType(model.name());
    return new Result(wildType.status(), wildType.objective(), knockouts, solves);
  }

  /** Returns a rule less the alternatives that fail. One that fails as a whole stays. */
  private static GeneRule remainder(GeneRule rule, Set<String> deleted) {
    if (rule instanceof GeneRule.Group group && group.holdsWithout(deleted)) {
      Stream<GeneRule> left = group.parts().stream().filter(part -> part.holdsWithout(deleted));
      return GeneRule.join(group.operator(), left.map(part -> remainder(part, deleted)).toList());
    }
    return rule;
  }

  /** Only a rule that names a gene can fail without it, so each is asked about its own alone. */
  private Map<String, List<Integer>> closedColumns() {
    Map<String, List<Integer>> closed = new LinkedHashMap<>();
    genes.forEach(gene -> closed.put(gene, new ArrayList<>()));
    List<GeneRule> rules = model.network().genes().rules();
    for (int j = 0; j < rules.size(); j++) {
      for (String gene : rules.get(j).genes()) {
        List<Integer> columns = closed.get(gene);
        if (columns != null && !rules.get(j).holdsWithout(Set.of(gene))) {
          columns.add(j);
        }
      }
    }
    reactions.forEach(reaction -> closed.put(reaction, List.of(model.column(reaction))));
    return closed;
  }

  /** People know a gene by its name, such as pgi, so the failure for one gives its id. */
  private static Set<String> knownGenes(MetabolicModel model, List<String> ids) {
    Map<String, String> names = model.network().genes().names();
    for (String id : ids) {
      if (!names.containsKey(id)) {
        throw names.entrySet().stream()
            .filter(gene -> !id.isEmpty() && gene.getValue().equalsIgnoreCase(id))
            .findFirst()
            .map(
                gene ->
                    new IllegalArgumentException(
                        "'" + id + "' is a name; give its id, " + gene.getKey()))
            .orElseGet(() -> NearestNames.unknown("gene", id, model.genes()));
      }
    }
    return new LinkedHashSet<>(ids);
  }
}
