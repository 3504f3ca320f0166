package io.quadflux.model.mps;

import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;

/** The names of the sets in RHS, RANGES or BOUNDS. All apply, on which solvers differ. */
final class SetNames {
  private final String kind;
  private final Warnings warnings;
  private final SpanTable names = new SpanTable();

  SetNames(String kind, Warnings warnings) {
    this.kind = kind;
    this.warnings = warnings;
  }

  boolean contains(LineScanner line, int field) {
    return names.find(line.fields(), field) != SpanTable.ABSENT;
  }

  /** Notes the set that a field names. A line that names none goes on with the last. */
  void note(LineScanner line, int field) {
    if (!contains(line, field) && names.add(line.fields(), field) > 0) {
      warnings.add(
          line.line(),
          "the " + kind + " set " + line.quoted(field),
          "applies on top of "
              + Messages.quote(names.text(0))
              + "; other solvers may read the first "
              + kind
              + " set alone");
    }
  }
}
