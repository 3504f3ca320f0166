package io.quadflux.cli.serve;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The operations of the protocol. A code keeps its meaning for ever; new ones may be added. */
enum Operation {
  HELLO(1),
  USE(2),
  CLOSE(3),
  NOTATION(4),
  OPTIONS(5),
  READ(6),

  ADD_COLUMNS(10),
  ADD_ROWS(11),
  DELETE_COLUMNS(12),
  DELETE_ROWS(13),
  COEFFICIENTS(14),
  COLUMN_BOUNDS(15),
  ROW_BOUNDS(16),
  COSTS(17),
  CLEAR_COSTS(18),
  CONSTANT(19),
  SENSE(20),
  START(21),
  QUADRATIC_COSTS(22),

  SOLVE(30),
  VECTOR(31),
  BASIS(32),
  NAMES(33),
  REPORT(34),

  GROWTH_COEFFICIENTS(40),
  GROWTH_COLUMN_BOUNDS(41),
  GROWTH_ROW_BOUNDS(42),
  GROWTH_RATE(43),
  GROWTH_SEARCH(44);

  private static final @Nullable Operation[] BY_CODE = new Operation[256];

  static {
    for (Operation operation : values()) {
      BY_CODE[operation.code] = operation;
    }
  }

  final int code;

  Operation(int code) {
    this.code = code;
  }

  static Operation of(int code) {
    Operation operation = code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
    if (operation == null) {
      throw new Refusal("there is no operation " + code);
    }
    return operation;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
