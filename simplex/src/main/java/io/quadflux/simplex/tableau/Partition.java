package io.quadflux.simplex.tableau;

import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;

/** Which variable is basic in which slot, where each other one rests, and which way it can move. */
public final class Partition {
  /** The direction of a free nonbasic variable. Others have 1, -1, or 0 if basic or fixed. */
  public static final byte EITHER = 2;

  public static final int NONE = -1;

  private final int[] basics;
  private final int[] slots;
  private final BasisStatus[] statuses;
  private final byte[] directions;
  private final Bounds<?> trueBounds;
  private final Bounds<?> workingBounds;

  Partition(NumericProgram<?> program, Bounds<?> workingBounds) {
    basics = new int[program.rowCount()];
    slots = new int[program.variableCount()];
    statuses = new BasisStatus[program.variableCount()];
    directions = new byte[program.variableCount()];
    trueBounds = program.bounds();
    this.workingBounds = workingBounds;
    Arrays.fill(statuses, BasisStatus.FREE);
  }

  /** The variable in each slot. A factorization may change it, and {@link #adopt} must follow. */
  int[] basics() {
    return basics;
  }

  public int basic(int slot) {
    return basics[slot];
  }

  /** A variable's slot, or {@link #NONE}. */
  public int slot(int variable) {
    return slots[variable];
  }

  public boolean isBasic(int variable) {
    return slots[variable] != NONE;
  }

  public BasisStatus status(int variable) {
    return statuses[variable];
  }

  public byte[] directions() {
    return directions;
  }

  /** Whether a variable could ever enter the basis as it stands, and so needs a reduced cost. */
  boolean isPriced(int variable) {
    return !isBasic(variable) && !trueBounds.isFixed(variable);
  }

  /** Whether a snapshot has the same basic variables. */
  boolean hasBasicsOf(BasisSnapshot basis) {
    for (int j = 0; j < statuses.length; j++) {
      if ((basis.status(j) == BasisStatus.BASIC) != (statuses[j] == BasisStatus.BASIC)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the statuses of a snapshot with the same basic variables. */
  void loadNonbasics(BasisSnapshot basis) {
    for (int j = 0; j < statuses.length; j++) {
      statuses[j] = basis.status(j);
    }
  }

  /**
   * Takes a snapshot. Surplus basic variables are dropped. Slots left over repeat a logical, which
   * makes the basis singular, so that its factorization fills them with the right ones.
   */
  void load(BasisSnapshot basis) {
    loadNonbasics(basis);
    int count = 0;
    for (int j = statuses.length - 1; j >= 0 && count < basics.length; j--) {
      if (statuses[j] == BasisStatus.BASIC) {
        basics[count++] = j;
      }
    }
    Arrays.fill(basics, count, basics.length, statuses.length - 1);
    adopt();
  }

  /** Brings all else in line with the array of basic variables. */
  void adopt() {
    Arrays.fill(slots, NONE);
    for (int slot = 0; slot < basics.length; slot++) {
      enter(basics[slot], slot);
    }
    settle();
  }

  /** Gives each nonbasic variable a status that its working bounds allow. */
  public void settle() {
    for (int j = 0; j < statuses.length; j++) {
      if (!isBasic(j)) {
        rest(j, statuses[j]);
      }
    }
  }

  /** Rests a nonbasic variable as wished, or else on the bound that is nearer to zero. */
  public void rest(int j, BasisStatus wish) {
    boolean hasLower = workingBounds.hasLower(j);
    boolean hasUpper = workingBounds.hasUpper(j);
    if (!hasLower && !hasUpper) {
      statuses[j] = BasisStatus.FREE;
      directions[j] = EITHER;
      return;
    }
    boolean atUpper =
        switch (wish) {
          case AT_UPPER -> hasUpper;
          case AT_LOWER -> !hasLower;
          case BASIC, FREE -> Math.abs(workingBounds.upper(j)) < Math.abs(workingBounds.lower(j));
        };
    statuses[j] = atUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
    boolean fixed = trueBounds.isFixed(j) || workingBounds.isFixed(j);
    directions[j] = (byte) (fixed ? 0 : atUpper ? -1 : 1);
  }

  /** Moves a nonbasic variable to its other bound. */
  void flip(int j) {
    rest(j, statuses[j] == BasisStatus.AT_LOWER ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER);
  }

  void exchange(int entering, int slot, boolean leavesAtUpper) {
    int leaving = basics[slot];
    enter(entering, slot);
    slots[leaving] = NONE;
    rest(leaving, leavesAtUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER);
  }

  private void enter(int variable, int slot) {
    basics[slot] = variable;
    slots[variable] = slot;
    statuses[variable] = BasisStatus.BASIC;
    directions[variable] = 0;
  }
}
