package io.quadflux.model.format;

import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.streams.Packing;
import io.quadflux.model.streams.Peekable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats of models, and the one place that tells which a file has. */
public enum FileFormat {
  MPS(".mps", ".qps"),
  LP(".lp"),
  /** AMPL's, which alone can hold a nonlinear problem. */
  NL(".nl"),
  SBML(".xml", ".sbml"),
  JSON(".json"),
  YAML(".yml", ".yaml"),
  /** Level 5, which MATLAB saves with -v6 and -v7. */
  MAT(".mat"),
  /** Version 7.3, which is HDF5. Only its content tells it from {@link #MAT}. */
  MAT_73;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  FileFormat(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the format that a file's extension stands for, under any compression suffix. */
  public static Optional<FileFormat> byName(Path file) {
    String name = InputFiles.plainName(file).toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    for (FileFormat format : values()) {
      if (format.extensions.contains(extension)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the format of a file to be read: what its content clearly is, or else what its name
   * says. A pipe can be read only once, so it goes by its name.
   *
   * @throws InputException if the file cannot be opened, or is a Git LFS pointer or a web page
   */
  public static Optional<FileFormat> of(Path file) throws InputException {
    if (Files.exists(file) && !Packing.canReopen(file)) {
      return byName(file);
    }
    try (Peekable in = new Peekable(InputFiles.openBytes(file))) {
      Optional<FileFormat> shown = shownBy(in.peek());
      return shown.isPresent() ? shown : byName(file);
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
  }

  /** Returns the format that the first bytes of a file, unpacked, leave no doubt of. */
  public static Optional<FileFormat> shownBy(byte[] start) {
    return Optional.ofNullable(new FileStart(start).format());
  }

  /**
   * Refuses a file that stands in for the one that its user meant to get.
   *
   * @param start the first bytes, unpacked
   */
  public static void refuseStandIn(byte[] start) throws IOException {
    new FileStart(start).refuseStandIn();
  }

  /** Returns whether this is a format of metabolic models, and not of bare programs. */
  public boolean isMetabolic() {
    return this != MPS && this != LP && this != NL;
  }
}
