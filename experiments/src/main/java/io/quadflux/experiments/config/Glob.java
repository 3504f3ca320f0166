package io.quadflux.experiments.config;

import static java.util.Objects.requireNonNull;

import io.quadflux.model.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the files that a pattern names, with * ? [] {} and **, in the order of their paths. */
final class Glob {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private Glob() {}

  static List<Path> files(Value value, Path base) throws InputException {
    String pattern = value.text().replace('\\', '/');
    try {
      List<Path> files = find(pattern, base);
      if (files.isEmpty()) {
        throw value.fault(
            "no file matches '" + pattern + "' in " + base + "; --data names another folder");
      }
      return files;
    } catch (PatternSyntaxException | InvalidPathException malformed) {
      throw value.fault("'" + pattern + "' is no valid glob");
    } catch (IOException failure) {
      throw InputException.from(base, 0, failure);
    } catch (UncheckedIOException failure) {
      throw InputException.from(base, 0, requireNonNull(failure.getCause()));
    }
  }

  private static List<Path> find(String pattern, Path base) throws IOException {
    Matcher wildcard = WILDCARD.matcher(pattern);
    if (new File(pattern).isAbsolute()
        ? new File(pattern).isFile()
        : new File(base.toFile(), pattern).isFile()) {
      return List.of(base.resolve(pattern).normalize());
    }
    int split = wildcard.find() ? pattern.lastIndexOf('/', wildcard.start()) + 1 : 0;
    Path root = base.resolve(pattern.substring(0, split)).normalize();
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    String rest = pattern.substring(split);
    PathMatcher matcher = root.getFileSystem().getPathMatcher("glob:" + rest);
    int depth = rest.contains("**") ? Integer.MAX_VALUE : 1 + StringUtils.countMatches(rest, '/');
    try (Stream<Path> paths = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> Files.isRegularFile(path) && matcher.matches(root.relativize(path)))
          .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    }
  }
}
