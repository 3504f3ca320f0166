package io.quadflux.model;

import io.quadflux.arith.Rational;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.graph.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A linear program with an {@link Expression} added to its objective, to any of its rows, or to
 * both, and a point from which to search. It is immutable and its data are exact.
 *
 * <pre>{@code
 * NonlinearProgram.Builder can = NonlinearProgram.builder("can");
 * Expression radius = can.variable("radius", 0, 10, 1);
 * Expression height = can.variable("height", 0, 10, 1);
 * can.minimize(radius.times(radius.plus(height)));
 * can.equalTo("volume", radius.pow(2).times(height), 2);
 * NonlinearProgram program = can.build();
 * }</pre>
 *
 * <p>An expression that is only a constant plus multiples of variables joins the linear part. Its
 * constant then moves into the row's bounds.
 */
public final class NonlinearProgram implements Problem {
  private final LinearProgram linearPart;
  private final Graph graph;
  private final List<Rational> start;
  private final List<Rational> startDuals;

  private NonlinearProgram(
      LinearProgram linearPart, Graph graph, List<Rational> start, List<Rational> startDuals) {
    if (start.size() != linearPart.columnCount() || startDuals.size() != linearPart.rowCount()) {
      String size = startDuals.size() + " rows and " + start.size() + " columns";
      throw new IllegalArgumentException(size + " do not fit " + linearPart);
    }
    this.linearPart = linearPart;
    this.graph = graph;
    this.start = List.copyOf(start);
    this.startDuals = List.copyOf(startDuals);
  }

  /** Starts an empty program, which minimises 0. */
  public static Builder builder(String name) {
    return builder(LinearProgram.builder(name).build());
  }

  /** Starts from a linear program. {@link Expression#variable} gives its columns. */
  public static Builder builder(LinearProgram linearPart) {
    return new Builder(linearPart);
  }

  /** Returns any problem as a nonlinear one. A linear or quadratic one starts at zero. */
  public static NonlinearProgram of(Problem problem) {
    if (problem instanceof NonlinearProgram same) {
      return same;
    }
    Builder builder = builder(problem.linearPart());
    if (problem instanceof QuadraticProgram quadratic) {
      builder.addToObjective(quadraticTerms(quadratic));
    }
    return builder.build();
  }

  /** ½ xᵀQx, as the sum of each x[j] times its part of the lower triangle. */
  private static Expression quadraticTerms(QuadraticProgram program) {
    List<Expression> products = new ArrayList<>();
    for (int j = 0; j < program.linearPart().columnCount(); j++) {
      List<Expression> terms = new ArrayList<>();
      for (int k = program.hessianStart(j); k < program.hessianStart(j + 1); k++) {
        int i = program.hessianRow(k);
        if (i >= j) {
          Rational factor = program.hessianValue(k).scalb(i == j ? -1 : 0);
          terms.add(Expression.of(factor).times(Expression.variable(i)));
        }
      }
      if (!terms.isEmpty()) {
        products.add(Expression.variable(j).times(Expression.sum(terms)));
      }
    }
    return Expression.sum(products);
  }

  @Override
  public LinearProgram linearPart() {
    return linearPart;
  }

  @Override
  public NonlinearProgram withLinearPart(LinearProgram other) {
    return new NonlinearProgram(other, graph, start, startDuals);
  }

  /** Returns whether the linear part is the whole problem. */
  public boolean isLinear() {
    return graph.size() == 0;
  }

  /** Returns the starting value of each column. It may lie outside the bounds. */
  public List<Rational> start() {
    return start;
  }

  /** Returns a guess at each row's dual, with the sign of {@link Evidence.Optimum}; 0 for none. */
  public List<Rational> startDuals() {
    return startDuals;
  }

  /** Returns a copy that starts elsewhere, given a value for each column and for each row. */
  public NonlinearProgram withStart(List<Rational> primal, List<Rational> dual) {
    return new NonlinearProgram(linearPart, graph, primal, dual);
  }

  /**
   * Returns the expressions: a root for each row, and then the objective's. This serves the
   * solver's own modules and is no public API.
   */
  @SuppressWarnings("exports")
  public Graph graph() {
    return graph;
  }

  /** Programs are equal when their linear parts and starts are, and their formulas read alike. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof NonlinearProgram other
        && linearPart.equals(other.linearPart)
        && graph.sameAs(other.graph)
        && start.equals(other.start)
        && startDuals.equals(other.startDuals);
  }

  @Override
  public int hashCode() {
    return 31 * linearPart.hashCode() + graph.size();
  }

  @Override
  public String toString() {
    return linearPart + " with " + graph.size() + " nodes in its expressions";
  }

  /**
   * Assembles a {@link NonlinearProgram}. A double means its shortest decimal, and an infinite
   * bound is absent. A repeated name or an unknown column is an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final LinearProgram base;
    private final List<Rational> start;
    private final List<@Nullable Expression> rows;
    private @Nullable Expression objective;

    /** The base with all that was added to it, once anything is. */
    private LinearProgram.@Nullable Builder changed;

    private Builder(LinearProgram base) {
      this.base = base;
      start = new ArrayList<>(Collections.nCopies(base.columnCount(), Rational.ZERO));
      rows = new ArrayList<>(Collections.<@Nullable Expression>nCopies(base.rowCount(), null));
    }

    private LinearProgram.Builder linear() {
      if (changed == null) {
        changed = base.toBuilder();
      }
      return changed;
    }

    /** Adds a column without bounds, and returns it. */
    public Expression variable(String name, double startValue) {
      return variable(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, startValue);
    }

    /** Adds a column between two bounds, and returns it. */
    public Expression variable(String name, double lower, double upper, double startValue) {
      Rational exact = Rational.shortestDecimal(startValue);
      return variable(name, Numbers.lowerBound(lower), Numbers.upperBound(upper), exact);
    }

    /** Adds a column between two bounds, and returns it. */
    public Expression variable(
        String name, @Nullable Rational lower, @Nullable Rational upper, Rational startValue) {
      Objects.requireNonNull(startValue);
      int j = linear().addColumn(name, Rational.ZERO, lower, upper);
      start.add(startValue);
      return Expression.variable(j);
    }

    /** Minimises an expression, in place of any earlier objective. */
    public Builder minimize(Expression value) {
      return replaceObjective(Sense.MINIMIZE, value);
    }

    /** Maximises an expression, in place of any earlier objective. */
    public Builder maximize(Expression value) {
      return replaceObjective(Sense.MAXIMIZE, value);
    }

    private Builder replaceObjective(Sense sense, Expression value) {
      objective = Objects.requireNonNull(value);
      linear().minimize(Collections.emptyMap()).objectiveConstant(Rational.ZERO).sense(sense);
      return this;
    }

    /** Adds an expression to the objective. */
    public Builder addToObjective(Expression term) {
      objective = objective == null ? Objects.requireNonNull(term) : objective.plus(term);
      return this;
    }

    /** Adds an expression to row i. */
    public Builder addToRow(int i, Expression term) {
      Expression before = rows.get(i);
      rows.set(i, before == null ? Objects.requireNonNull(term) : before.plus(term));
      return this;
    }

    /** Adds the row lower ≤ value ≤ upper. */
    public Builder between(
        String row, Expression value, @Nullable Rational lower, @Nullable Rational upper) {
      Objects.requireNonNull(value);
      linear().addRow(row, lower, upper);
      rows.add(value);
      return this;
    }

    /** Adds the row lower ≤ value ≤ upper. */
    public Builder between(String row, Expression value, double lower, double upper) {
      return between(row, value, Numbers.lowerBound(lower), Numbers.upperBound(upper));
    }

    /** Adds the row value ≤ upper. */
    public Builder atMost(String row, Expression value, double upper) {
      return between(row, value, Double.NEGATIVE_INFINITY, upper);
    }

    /** Adds the row value ≥ lower. */
    public Builder atLeast(String row, Expression value, double lower) {
      return between(row, value, lower, Double.POSITIVE_INFINITY);
    }

    /** Adds the row value = level. */
    public Builder equalTo(String row, Expression value, double level) {
      return between(row, value, level, level);
    }

    /** Returns the program so far. The builder can go on. */
    public NonlinearProgram build() {
      @Nullable Expression[] roots = new Expression[rows.size() + 1];
      for (int i = 0; i < rows.size(); i++) {
        roots[i] = rows.get(i);
      }
      roots[rows.size()] = objective;
      LinearProgram linear = AffineTerms.absorb(changed == null ? base : changed.build(), roots);
      Graph graph = Flattening.of(roots);
      for (int node = 0; node < graph.size(); node++) {
        if (graph.operator(node) == Operator.VARIABLE) {
          AffineTerms.requireColumn(linear, graph.column(node));
        }
      }
      return new NonlinearProgram(
          linear, graph, start, Collections.nCopies(rows.size(), Rational.ZERO));
    }
  }
}
