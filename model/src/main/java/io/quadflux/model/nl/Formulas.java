package io.quadflux.model.nl;

import io.quadflux.arith.Rational;
import io.quadflux.model.Expression;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The expressions of a file. They are kept in its prefix order until all is read, since a defined
 * variable may be used before its segment. Nothing here recurses, so depth has no limit of its own.
 */
final class Formulas {
  /** Operators and operands in one file. */
  static final int MOST_TOKENS = 50_000_000;

  private sealed interface Token {}

  private record Leaf(Expression value) implements Token {}

  private record Use(int variable) implements Token {}

  private record Operation(int code, int arity) implements Token {}

  /** The expression of one segment. */
  static final class Formula {
    private final List<Token> tokens = new ArrayList<>(1);
    private final long line;

    /** The tokens before this one need no definition that is not built. */
    private int resolved;

    private boolean isUnderWay;
    private @Nullable Expression built;

    private Formula(long line) {
      this.line = line;
    }
  }

  private final Path file;
  private final Source in;
  private final Header header;
  private final Map<Integer, Formula> definitions = new HashMap<>();
  private final List<Formula> inOrder = new ArrayList<>();
  private long tokenCount;

  Formulas(Path file, Source in, Header header) {
    this.file = file;
    this.in = in;
    this.header = header;
  }

  Formula read() throws IOException {
    return readInto(new Formula(in.line()));
  }

  /** Reads a V segment: linear terms, and an expression to add to them. */
  void readDefinition() throws IOException {
    int variable = variable();
    Formula formula = new Formula(in.line());
    if (variable < header.variables() || definitions.put(variable, formula) != null) {
      throw in.error("variable " + variable + " is defined twice, or is a column");
    }
    inOrder.add(formula);
    int terms = in.count("linear terms", header.variables() + header.definedVariables());
    in.integer();
    for (int k = 0; k < terms; k++) {
      in.nextRecord();
      add(formula, new Operation(Opcodes.PLUS, 2));
      add(formula, new Operation(Opcodes.TIMES, 2));
      add(formula, use(variable()));
      add(formula, number(in.number()));
    }
    readInto(formula);
  }

  private int variable() throws IOException {
    return in.index("variable", header.variables() + header.definedVariables());
  }

  private Token use(int variable) {
    return variable < header.variables()
        ? new Leaf(Expression.variable(variable))
        : new Use(variable);
  }

  private static Token number(Rational value) {
    return new Leaf(Expression.of(value));
  }

  private Formula readInto(Formula formula) throws IOException {
    for (long awaited = 1; awaited > 0; awaited--) {
      Token token = token();
      add(formula, token);
      awaited += token instanceof Operation operation ? operation.arity() : 0;
    }
    return formula;
  }

  private void add(Formula formula, Token token) throws InputException {
    if (++tokenCount > MOST_TOKENS) {
      throw in.error("the expressions have more than " + MOST_TOKENS + " operators and operands");
    }
    formula.tokens.add(token);
  }

  private Token token() throws IOException {
    int letter = in.letter();
    return switch (letter) {
      case 'n' -> number(in.number());
      case 's', 'l' -> number(in.wholeNumber(letter == 's'));
      case 'v' -> use(variable());
      case 'o' -> operation(in.opcode());
      case 'f', 'h' -> throw in.error("imported functions and strings are not supported");
      default -> throw in.error("an expression cannot go on with " + Source.describe(letter));
    };
  }

  private Token operation(int code) throws IOException {
    int arity = Opcodes.arity(code);
    if (arity == Opcodes.UNSUPPORTED) {
      throw in.error("the operator " + Opcodes.name(code) + " is not supported");
    }
    if (arity == Opcodes.COUNTED) {
      in.nextRecord();
      arity = in.count("operands", MOST_TOKENS);
    }
    if (arity == 0 && code != Opcodes.SUM) {
      throw in.error("the operator o" + code + " needs an operand");
    }
    return arity == 0 ? number(Rational.ZERO) : new Operation(code, arity);
  }

  /** Builds all definitions, so that a cycle is found even among those that nothing uses. */
  void buildDefinitions() throws InputException {
    for (Formula definition : inOrder) {
      build(definition);
    }
  }

  Expression build(Formula wanted) throws InputException {
    Deque<Formula> waiting = new ArrayDeque<>(1);
    Formula formula = wanted;
    while (wanted.built == null) {
      formula.isUnderWay = true;
      Formula needed = nextNeeded(formula);
      if (needed == null) {
        formula.built = assemble(formula.tokens);
        formula = waiting.isEmpty() ? wanted : waiting.pop();
      } else {
        waiting.push(formula);
        formula = needed;
      }
    }
    return wanted.built;
  }

  /**
   * The next definition that a formula uses and that is not built, after it takes in those that
   * are.
   */
  private @Nullable Formula nextNeeded(Formula formula) throws InputException {
    for (; formula.resolved < formula.tokens.size(); formula.resolved++) {
      if (formula.tokens.get(formula.resolved) instanceof Use use) {
        Formula definition = definitions.get(use.variable());
        if (definition == null || (definition.built == null && definition.isUnderWay)) {
          String fault = definition == null ? " has no V segment" : " is defined by way of itself";
          throw new InputException(file, formula.line, "variable " + use.variable() + fault);
        }
        if (definition.built == null) {
          return definition;
        }
        formula.tokens.set(formula.resolved, new Leaf(definition.built));
      }
    }
    return null;
  }

  private static Expression assemble(List<Token> tokens) {
    Deque<Expression> stack = new ArrayDeque<>(2);
    for (int k = tokens.size() - 1; k >= 0; k--) {
      if (tokens.get(k) instanceof Operation operation) {
        Expression[] operands = new Expression[operation.arity()];
        for (int at = 0; at < operands.length; at++) {
          operands[at] = stack.pop();
        }
        stack.push(Opcodes.apply(operation.code(), operands));
      } else {
        stack.push(((Leaf) tokens.get(k)).value());
      }
    }
    tokens.clear();
    return stack.pop();
  }
}
