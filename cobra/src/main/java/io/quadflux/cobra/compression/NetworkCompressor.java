package io.quadflux.cobra.compression;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Interval;
import io.quadflux.model.LinearProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds, exactly, the fluxes that the balances alone force to zero or tie to another. A balance
 * whose terms cannot have opposite signs blocks its reactions, and one of two terms makes one flux
 * a multiple of the other. In a metabolic network that settles over half of the reactions, and the
 * rest get a much smaller LP.
 */
public final class NetworkCompressor {
  /** Two fluxes stay apart if tying them would lengthen an entry by more digits than this. */
  private static final int MOST_DIGITS = 24;

  /** A tied flux inherits the other's error times their ratio, which therefore stays below this. */
  private static final double MOST_GAIN = 100;

  /** A column of the original program, whose flux is a multiple of its group's. */
  private record Member(int column, Rational ratio) {}

  /** Fluxes that move as one. */
  private static final class Group {
    final List<Member> members = new ArrayList<>();
    final Map<Integer, Rational> entries = new TreeMap<>();
    Interval bounds;
    int digits;
    double gain = 1;

    Group(int column, Interval bounds) {
      members.add(new Member(column, Rational.ONE));
      this.bounds = bounds;
    }
  }

  private final LinearProgram program;

  /** The objective is carried along as a last row. */
  private final int objectiveRow;

  /** By the column that each began with. A group that is gone has no members. */
  private final List<Group> groups = new ArrayList<>();

  private final List<TreeSet<Integer>> groupsInRow = new ArrayList<>();
  private final Deque<Integer> changedRows = new ArrayDeque<>();
  private final BitSet isQueued = new BitSet();

  private NetworkCompressor(LinearProgram program) {
    this.program = program;
    this.objectiveRow = program.rowCount();
    for (int i = 0; i <= objectiveRow; i++) {
      groupsInRow.add(new TreeSet<>());
    }
    for (int j = 0; j < program.columnCount(); j++) {
      groups.add(new Group(j, Interval.ofColumn(program, j)));
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        add(program.entryRow(k), j, program.entryValue(k));
      }
      add(objectiveRow, j, program.cost(j));
    }
  }

  /** Compresses an LP. */
  public static CompressedProgram of(LinearProgram program) {
    NetworkCompressor compressor = new NetworkCompressor(program);
    compressor.simplify();
    return compressor.result();
  }

  private void simplify() {
    for (int j = 0; j < groups.size(); j++) {
      if (groups.get(j).bounds.isZero()) {
        remove(j);
      }
    }
    while (!changedRows.isEmpty()) {
      int i = changedRows.remove();
      isQueued.clear(i);
      TreeSet<Integer> row = groupsInRow.get(i);
      if (isDeadEnd(i)) {
        List.copyOf(row).forEach(this::remove);
      } else if (row.size() == 2 && !tie(i, row.last(), row.first())) {
        tie(i, row.first(), row.last());
      }
    }
  }

  /** Whether zero is the only way to balance a row, and is within its reactions' bounds. */
  private boolean isDeadEnd(int i) {
    boolean canProduce = false;
    boolean canConsume = false;
    for (int j : groupsInRow.get(i)) {
      Interval bounds = groups.get(j).bounds;
      boolean isProduct = entry(i, j).signum() > 0;
      canProduce |= isProduct ? bounds.hasPositive() : bounds.hasNegative();
      canConsume |= isProduct ? bounds.hasNegative() : bounds.hasPositive();
      if (!bounds.hasZero() || (canProduce && canConsume && groupsInRow.get(i).size() > 1)) {
        return false;
      }
    }
    return true;
  }

  /** Makes one group of a row's two part of the other, if their ratio is a modest decimal. */
  private boolean tie(int i, int from, int into) {
    Group source = groups.get(from);
    Group target = groups.get(into);
    String text = entry(i, into).divide(entry(i, from)).negate().toString();
    int digits = source.digits + text.replace("-", "").length() - 1;
    if (text.contains("/") || digits > MOST_DIGITS) {
      return false;
    }
    Rational ratio = Rational.parse(text);
    double gain = source.gain * Math.abs(ratio.doubleValue());
    if (gain > MOST_GAIN) {
      return false;
    }
    target.digits = Math.max(target.digits, digits);
    target.gain = Math.max(target.gain, gain);
    target.bounds = target.bounds.intersect(source.bounds.divide(ratio));
    source.members.forEach(m -> target.members.add(new Member(m.column, m.ratio.multiply(ratio))));
    source.entries.forEach((row, value) -> add(row, into, value.multiply(ratio)));
    target.entries.keySet().forEach(this::revisit);
    remove(from);
    if (target.bounds.isZero()) {
      remove(into);
    }
    return true;
  }

  private Rational entry(int i, int j) {
    return groups.get(j).entries.getOrDefault(i, Rational.ZERO);
  }

  private void add(int i, int j, Rational value) {
    Rational sum = entry(i, j).add(value);
    if (sum.isZero()) {
      groups.get(j).entries.remove(i);
      groupsInRow.get(i).remove(j);
    } else {
      groups.get(j).entries.put(i, sum);
      groupsInRow.get(i).add(j);
    }
    revisit(i);
  }

  private void remove(int j) {
    Group group = groups.get(j);
    for (int i : group.entries.keySet()) {
      groupsInRow.get(i).remove(j);
      revisit(i);
    }
    group.entries.clear();
    group.members.clear();
  }

  private void revisit(int i) {
    if (!isQueued.get(i) && i != objectiveRow && Balances.isBalance(program, i)) {
      isQueued.set(i);
      changedRows.add(i);
    }
  }

  private CompressedProgram result() {
    LinearProgram.Builder builder = LinearProgram.builder(program.name()).sense(program.sense());
    builder.objectiveConstant(program.objectiveConstant());
    int[] newRow = new int[objectiveRow + 1];
    for (int i = 0; i < objectiveRow; i++) {
      if (!groupsInRow.get(i).isEmpty() || !Balances.isBalance(program, i)) {
        newRow[i] = builder.addRow("row" + i, program.rowLower(i), program.rowUpper(i));
      }
    }
    newRow[objectiveRow] = builder.addRow("objective", null, null);
    CompressedProgram.Image[] images = new CompressedProgram.Image[groups.size()];
    Arrays.fill(images, CompressedProgram.Image.BLOCKED);
    for (int j = 0; j < groups.size(); j++) {
      Group group = groups.get(j);
      if (!group.members.isEmpty()) {
        int column =
            builder.addColumn(
                program.columnName(j),
                entry(objectiveRow, j),
                group.bounds.lower(),
                group.bounds.upper());
        group.entries.forEach((i, value) -> builder.entry(newRow[i], column, value));
        group.members.forEach(m -> images[m.column] = new CompressedProgram.Image(column, m.ratio));
      }
    }
    return new CompressedProgram(builder.build(), List.of(images));
  }
}
