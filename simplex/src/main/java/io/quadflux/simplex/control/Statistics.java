package io.quadflux.simplex.control;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one solve did, and where its time went. */
public final class Statistics {
  /** Further repairs are counted, and their losses summed, but not listed. */
  private static final int LISTED_REPAIRS = 20;

  /** The parts of the work that are timed. At any moment of a solve it is in just one. */
  public enum Part {
    FACTORIZATION("factorization"),
    RIGHT_SOLVES("right solves"),
    LEFT_SOLVES("left solves"),
    UPDATES("updates"),
    PIVOT_ROWS("pivot rows"),
    /** The solves for the dual steepest edge, or waiting for the core that does them. */
    EDGE_SOLVES("solves for the weights"),
    /** Choosing the variable, and updating weights and merits. */
    PRICING("pricing"),
    RATIO_TESTS("ratio tests"),
    /** Updating and recomputing values and reduced costs, but for the solves. */
    VALUES("values");

    private final String label;

    Part(String label) {
      this.label = label;
    }
  }

  private static final class Stopwatch {
    private long nanoseconds;
  }

  private final Map<Part, Stopwatch> watches = new EnumMap<>(Part.class);
  private final List<Double> repairLosses = new ArrayList<>();
  private long iterations;
  private long dualIterations;
  private long work;
  private int factorizations;
  private Part current = Part.VALUES;
  private long since;
  private boolean timing;

  public Statistics() {}

  /** The number of pivots, and of bound flips that took a pivot's place. */
  public long iterations() {
    return iterations;
  }

  /** The counted work of the pivots so far, in units of about one sparse multiply-subtract. */
  public long work() {
    return work;
  }

  /** Adds to those. */
  public void countWork(long multiplications) {
    work += multiplications;
  }

  /** The counts and the seconds of each part, by name. */
  public Map<String, Double> details() {
    Map<String, Double> details = new LinkedHashMap<>();
    details.put("dual iterations", (double) dualIterations);
    details.put("factorizations", (double) factorizations);
    details.put("basis repairs", (double) repairLosses.size());
    for (int k = 0; k < repairLosses.size(); k++) {
      details.merge("objective lost in repairs", repairLosses.get(k), Double::sum);
      if (k < LISTED_REPAIRS) {
        details.put("objective lost in repair " + (k + 1), repairLosses.get(k));
      }
    }
    for (Part part : Part.values()) {
      details.put("seconds in " + part.label, watch(part).nanoseconds * 1e-9);
    }
    return details;
  }

  public int repairs() {
    return repairLosses.size();
  }

  public void countIteration(boolean dual) {
    iterations++;
    dualIterations += dual ? 1 : 0;
  }

  public void countFactorization() {
    factorizations++;
  }

  public void countRepair(double objectiveLost) {
    repairLosses.add(objectiveLost);
  }

  /** Charges the time from now on to a part, and returns the part that was charged before. */
  public Part enter(Part part) {
    Part before = current;
    if (timing) {
      long now = System.nanoTime();
      watch(before).nanoseconds += now - since;
      since = now;
    }
    current = part;
    return before;
  }

  /** Ends the timing of a solve. */
  public void stop() {
    enter(Part.VALUES);
    timing = false;
  }

  private Stopwatch watch(Part part) {
    return watches.computeIfAbsent(part, unused -> new Stopwatch());
  }

  /** Begins a solve. */
  public void reset() {
    watches.clear();
    timing = true;
    since = System.nanoTime();
    repairLosses.clear();
    iterations = 0;
    dualIterations = 0;
    work = 0;
    factorizations = 0;
  }
}
