package io.quadflux.spark;

import static java.util.Objects.requireNonNull;

import io.quadflux.experiments.results.Json;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.run.Cell;
import io.quadflux.experiments.run.LocalRunner;
import io.quadflux.experiments.run.Runner;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Runs cells on a cluster. An executor runs its chunk as one machine would, in JVMs of their own,
 * so that limits, warm-up and crashes are handled alike.
 */
record SparkRunner(Cluster cluster, int chunk) implements Runner {
  @Override
  public void run(List<Cell> cells, Sink sink) {
    Map<String, Cell> byId = cells.stream().collect(Collectors.toMap(Cell::id, cell -> cell));
    List<Cluster.Task<List<String>>> tasks = new ArrayList<>();
    for (List<String> part : Cluster.chunks(cells.stream().map(Json::line).toList(), chunk)) {
      tasks.add(() -> runHere(part));
    }
    cluster.run(
        tasks,
        lines -> {
          for (String line : lines) {
            Result result = Json.read(line, Result.class);
            sink.finished(requireNonNull(byId.get(result.id())), result);
          }
        });
  }

  private static List<String> runHere(List<String> lines) throws IOException, InterruptedException {
    List<Cell> cells = new ArrayList<>();
    for (String line : lines) {
      cells.add(Json.read(line, Cell.class));
    }
    List<String> results = new ArrayList<>();
    runner().run(cells, (cell, result) -> results.add(Json.line(result)));
    return results;
  }

  /** The jars that Spark has shipped are known only to the loader that it made for them. */
  private static Runner runner() throws IOException {
    if (!(SparkRunner.class.getClassLoader() instanceof URLClassLoader shipped)) {
      return new LocalRunner();
    }
    StringJoiner classes = new StringJoiner(File.pathSeparator);
    for (URL jar : shipped.getURLs()) {
      try {
        classes.add(Path.of(jar.toURI()).toString());
      } catch (URISyntaxException malformed) {
        throw new IOException(malformed);
      }
    }
    return new LocalRunner(classes.toString());
  }
}
