package io.quadflux.simplex.pivoting;

import io.quadflux.simplex.tableau.Tableau;

/** What both simplex methods share: iterate until a verdict holds for freshly computed values. */
public abstract class IterationLoop<S> {
  /**
   * When fresh values overturn this many verdicts, it is noise that does so; the last one stands.
   */
  private static final int VERIFICATION_LIMIT = 10;

  protected final Tableau<S> tableau;

  protected IterationLoop(Tableau<S> tableau) {
    this.tableau = tableau;
  }

  /** Takes up values and reduced costs that have just been computed. */
  protected abstract void resume();

  /** One pivot, or the reason that there is none. */
  protected abstract Outcome iterate();

  /** Starts from freshly computed values and reduced costs. */
  protected final Outcome iterateToVerdict() {
    resume();
    long verifiedAt = tableau.statistics.iterations();
    int verifications = 0;
    while (true) {
      Outcome outcome = iterate();
      if (outcome == Outcome.CONTINUE && !tableau.basis.isStale()) {
        continue;
      }
      if (outcome == Outcome.CONTINUE || outcome == Outcome.REFACTORIZE) {
        tableau.refactorize();
      } else if (outcome == Outcome.STOPPED
          || verifiedAt == tableau.statistics.iterations()
          || ++verifications > VERIFICATION_LIMIT) {
        return outcome;
      } else {
        tableau.verify();
      }
      verifiedAt = tableau.statistics.iterations();
      resume();
    }
  }
}
