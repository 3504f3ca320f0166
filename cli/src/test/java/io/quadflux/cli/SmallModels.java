package io.quadflux.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** LPs whose answers can be seen by eye. */
enum SmallModels {
  /** Minimize x where 3x is at least 1: x = 1/3, at the price 1/3. */
  THIRD(" x cost 1 need 3", ""),
  INFEASIBLE(" x cost 1 need 3", " UP b x 0.25"),
  UNBOUNDED(" x cost -1 need 3", ""),
  CROSSED(" x cost 1 need 3", " LO b x 2\n UP b x 1"),
  INTEGER(" x cost 1 need 3", " BV b x"),
  REPEATED(" x cost 1 need 1\n x need 2", ""),
  UNKNOWN_ROW(" x cost 1 nede 3", "");

  private final String text;

  SmallModels(String columns, String bounds) {
    text =
        "NAME\nROWS\n N cost\n G need\nCOLUMNS\n%s\nRHS\n b need 1\nBOUNDS\n%s\nENDATA\n"
            .formatted(columns, bounds);
  }

  Path in(Path folder) throws IOException {
    return Files.writeString(folder.resolve(name() + ".mps"), text);
  }
}
