package io.quadflux.experiments.report;

import io.quadflux.experiments.results.Json;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.run.Plan;
import io.quadflux.model.AtomicOutput;
import java.awt.AWTError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the files of an experiment's folder. They follow from the results alone. */
public final class Report {
  private static final String CSV = "results.csv";
  static final String MANIFEST = "manifest.json";
  private static final String PAGE = "report.html";
  private static final String TABLES = "tables";
  private static final String FIGURES = "figures";

  /** The names that a report takes in its folder. */
  public static final List<String> OUTPUTS = List.of(CSV, MANIFEST, PAGE, TABLES, FIGURES);

  private static final Pattern FIGURE_FILE =
      Pattern.compile("(profile|digits|residuals|magnitudes)-\\d+\\.svg");

  private static final String LATEX_HEAD =
      """
      \\documentclass{article}
      \\usepackage[a4paper,landscape,margin=15mm]{geometry}
      \\usepackage{longtable}
      \\begin{document}
      \\small
      """;

  private final Study study;
  private final Path folder;
  private final Page page;

  private Report(Study study, Path folder) {
    this.study = study;
    this.folder = folder;
    page = new Page(study.config.title());
  }

  /** Writes the manifest alone. */
  public static void writeManifest(Plan plan, Map<String, Result> results, Path folder)
      throws IOException {
    Json.write(Manifest.of(new Study(plan, results)), folder.resolve(MANIFEST));
  }

  /** Writes the CSV file alone. */
  public static void writeCsv(Plan plan, Map<String, Result> results, Path folder)
      throws IOException {
    ResultsCsv.write(new Study(plan, results), folder.resolve(CSV));
  }

  /** Writes all files, and returns the summary table as Markdown. */
  public static String write(
      Plan plan, Map<String, Result> results, Path folder, Consumer<String> warnings)
      throws IOException {
    return new Report(new Study(plan, results), folder).write(warnings);
  }

  private String write(Consumer<String> warnings) throws IOException {
    Manifest manifest = Manifest.of(study);
    ResultsCsv.write(study, folder.resolve(CSV));
    Json.write(manifest, folder.resolve(MANIFEST));
    Comparisons comparisons = new Comparisons(study);
    PaperTables paper = new PaperTables(study);
    Chapter summary = comparisons.summary();
    List<Chapter> results =
        List.of(
            comparisons.runs(), comparisons.transformations(), new NewtonCounts(study).chapter());
    List<Chapter> details =
        List.of(paper.effort(), paper.accuracy(), paper.models(), paper.steps());
    writeTables(Stream.of(List.of(summary), results, details).flatMap(List::stream).toList());

    int missing = study.plan.cells().size() - study.rows.size();
    if (missing > 0) {
      page.element(
          "strong",
          "Incomplete: "
              + missing
              + " of "
              + study.plan.cells().size()
              + " runs have no result yet.");
    }
    if (manifest.machines().size() > 1) {
      warnings.accept("the runs come from several commits or machines; the report lists them");
    }
    page.add(summary, true);
    try {
      writeFigures();
    } catch (LinkageError | InternalError | AWTError noFonts) {
      warnings.accept("no figures: this Java cannot measure text; install fontconfig and a font");
    }
    results.forEach(chapter -> page.add(chapter, true));
    details.forEach(chapter -> page.add(chapter, false));
    new Provenance(study, manifest).addTo(page);
    save(folder.resolve(PAGE), page.finish());
    return summary.tables().stream().map(Table::markdown).collect(Collectors.joining());
  }

  private void writeTables(List<Chapter> chapters) throws IOException {
    Path tables = Files.createDirectories(folder.resolve(TABLES));
    StringBuilder all = new StringBuilder(LATEX_HEAD);
    for (Chapter chapter : chapters) {
      save(tables.resolve(chapter.file() + ".md"), chapter.markdown());
      save(tables.resolve(chapter.file() + ".tex"), chapter.latex());
      if (!chapter.tables().isEmpty()) {
        all.append("\\section*{")
            .append(chapter.title())
            .append("}\n")
            .append(Escapes.latex(chapter.legend()));
        all.append("\n\\input{").append(chapter.file()).append("}\n");
      }
    }
    save(tables.resolve("all.tex"), all + "\\end{document}\n");
  }

  private void writeFigures() throws IOException {
    Path figures = Files.createDirectories(folder.resolve(FIGURES));
    try (Stream<Path> files = Files.list(figures)) {
      for (Path stale :
          files
              .filter(file -> FIGURE_FILE.matcher(String.valueOf(file.getFileName())).matches())
              .toList()) {
        Files.delete(stale);
      }
    }
    for (Figures.Gallery gallery : new Figures(study).all()) {
      if (!gallery.figures().isEmpty()) {
        page.heading(gallery.title(), gallery.legend());
      }
      for (Figure figure : gallery.figures()) {
        String svg = Plotter.svg(figure);
        save(figures.resolve(figure.file() + ".svg"), svg);
        page.addSvg(svg);
      }
    }
  }

  private static void save(Path file, String text) throws IOException {
    AtomicOutput.writeText(file, out -> out.write(text));
  }
}
