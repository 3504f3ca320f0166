package io.quadflux.experiments.results;

import io.quadflux.cobra.store.Journal;
import io.quadflux.model.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An experiment's results, a JSON line each. Each shard has a {@link Journal} of its own, so that
 * shards can share a folder.
 */
public final class ResultStore implements Closeable {
  private static final String FOLDER = "runs";
  private static final String SUFFIX = ".jsonl";

  private final FileChannel lock;
  private final Journal journal;

  /** Opens a journal in an experiment's folder, for this process alone. */
  public ResultStore(Path folder, String name) throws IOException {
    Path runs = Files.createDirectories(folder.resolve(FOLDER));
    // Closing any reader of a file would give up a lock on it, so the lock has a file of its own.
    lock =
        FileChannel.open(
            runs.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new InputException(folder, "another process is running this experiment");
    }
    journal = new Journal(runs.resolve(name + SUFFIX));
  }

  private static boolean acquire(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      return false;
    } catch (IOException unsupported) {
      // Some clusters' file systems have no locks.
      return true;
    }
  }

  /** Whether a folder holds journals. */
  public static boolean existsIn(Path folder) {
    return Files.isDirectory(folder.resolve(FOLDER));
  }

  /** The results in all of a folder's journals, by id. Of two for one run, the first counts. */
  public static Map<String, Result> readAll(Path folder) throws IOException {
    Map<String, Result> results = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(folder.resolve(FOLDER))) {
      for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX)).sorted().toList()) {
        List<String> lines = Journal.lines(file);
        for (int k = 0; k < lines.size(); k++) {
          if (!lines.get(k).isBlank()) {
            Result result = parse(lines.get(k), file, k + 1);
            results.putIfAbsent(result.id(), result);
          }
        }
      }
    }
    return results;
  }

  private static Result parse(String line, Path file, int number) throws InputException {
    String damaged = "this is no result; delete the line to repeat its run";
    Result result;
    try {
      result = Json.read(line, Result.class);
    } catch (IOException failure) {
      throw new InputException(file, number, damaged);
    }
    if (result != null && result.format() > Result.FORMAT) {
      throw new InputException(
          file, number, "format " + result.format() + " needs a later Quadflux");
    }
    if (result == null || result.id() == null || result.answer() == null) {
      throw new InputException(file, number, damaged);
    }
    return result;
  }

  /** Adds a result, which is on the disk when this returns. */
  public void add(Result result) throws IOException {
    journal.add(Json.line(result));
    journal.sync();
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      journal.close();
    }
  }
}
