package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.List;

/**
 * The vectors behind a conclusion, in the order of the program's columns or rows. They are a claim
 * until {@link ExactCheck} has measured them.
 */
public sealed interface Evidence {
  /** Returns the conclusion that this argues for. */
  Status status();

  /**
   * A feasible point, and prices that show that none is better.
   *
   * @param objective c·x plus the objective's constant
   * @param primal x, by column
   * @param dual y in z = c − Aᵀy, by row, with c as the program gives it in either sense: the
   *     change of the objective per unit of the row's bound
   */
  record Optimum(Rational objective, List<Rational> primal, List<Rational> dual)
      implements Evidence {
    /** Copies the lists. */
    public Optimum {
      primal = List.copyOf(primal);
      dual = List.copyOf(dual);
    }

    @Override
    public Status status() {
      return Status.OPTIMAL;
    }
  }

  /**
   * A combination of the rows that no point can satisfy. Where a lower bound exceeds its upper
   * bound, that is the proof, and any vector will do.
   *
   * @param farkas y, by row: with z = −Aᵀy, and each y and z times its lower bound where positive
   *     and its upper bound where negative, the sum is positive
   */
  record Infeasibility(List<Rational> farkas) implements Evidence {
    /** Copies the list. */
    public Infeasibility {
      farkas = List.copyOf(farkas);
    }

    @Override
    public Status status() {
      return Status.INFEASIBLE;
    }
  }

  /**
   * A feasible point, and a direction from it that improves the objective and meets no bound.
   *
   * @param primal the point, by column
   * @param ray the direction, by column
   */
  record Unboundedness(List<Rational> primal, List<Rational> ray) implements Evidence {
    /** Copies the lists. */
    public Unboundedness {
      primal = List.copyOf(primal);
      ray = List.copyOf(ray);
    }

    @Override
    public Status status() {
      return Status.UNBOUNDED;
    }
  }
}
