package io.quadflux.model.graph;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Several expressions as one immutable list of numbered nodes. A node comes after its operands, and
 * no two nodes compute the same operator of the same operands.
 */
public final class Graph {
  /** In place of a node: an absent operand or root. */
  public static final int NONE = -1;

  private static final Operator[] OPERATORS = Operator.values();
  private static final Elementary[] FUNCTIONS = Elementary.values();

  /** A node is its operator and three fields: operands, then a column, number or function. */
  private static final int WIDTH = 4;

  private final int[] nodes;
  private final List<Rational> numbers;
  private final int[] roots;
  private final boolean[] varies;

  /** The numbers, as far as any thread has needed them in this form. */
  private final @Nullable Quotient[] quotients;

  private Graph(int[] nodes, List<Rational> numbers, int[] roots) {
    this.nodes = nodes;
    this.numbers = numbers;
    this.roots = roots;
    quotients = new Quotient[numbers.size()];
    varies = new boolean[size()];
    for (int node = 0; node < varies.length; node++) {
      varies[node] = operator(node) == Operator.VARIABLE || hasVaryingOperand(node);
    }
  }

  private boolean hasVaryingOperand(int node) {
    for (int k = operator(node).arity() - 1; k >= 0; k--) {
      if (variesWith(node, k)) {
        return true;
      }
    }
    return false;
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length / WIDTH;
  }

  /** The node of the k-th expression, or {@link #NONE}. */
  public int root(int k) {
    return roots[k];
  }

  public int rootCount() {
    return roots.length;
  }

  public Operator operator(int node) {
    return OPERATORS[nodes[WIDTH * node]];
  }

  /** The node that is the k-th operand of a node. */
  public int operand(int node, int k) {
    return nodes[WIDTH * node + 1 + k];
  }

  /** The column of a {@link Operator#VARIABLE}. */
  public int column(int node) {
    return operand(node, 0);
  }

  /** The value of a {@link Operator#NUMBER}. */
  public Rational number(int node) {
    return numbers.get(operand(node, 0));
  }

  Quotient quotient(int node) {
    Quotient known = quotients[operand(node, 0)];
    if (known == null) {
      known = Quotient.of(number(node));
      quotients[operand(node, 0)] = known;
    }
    return known;
  }

  /** The function of a {@link Operator#FUNCTION}. */
  public Elementary function(int node) {
    return FUNCTIONS[operand(node, 1)];
  }

  /** Whether a node can have a gradient other than zero. */
  public boolean varies(int node) {
    return varies[node];
  }

  /** Whether the chain rule has a term for the k-th operand of a node. */
  public boolean variesWith(int node, int k) {
    return varies[operand(node, k)] && !operator(node).isFlatIn(k);
  }

  /** Whether two graphs hold the same expressions. */
  public boolean sameAs(Graph other) {
    return Arrays.equals(nodes, other.nodes)
        && Arrays.equals(roots, other.roots)
        && numbers.equals(other.numbers);
  }

  /** Collects nodes. Each method returns the node asked for, which is new only if it must be. */
  @SuppressWarnings("EnumOrdinal") // An ordinal stands for its constant in memory only.
  public static final class Builder {
    private final List<Rational> numbers = new ArrayList<>();
    private final Map<Rational, Integer> numberNodes = new HashMap<>();
    private int[] nodes = new int[16 * WIDTH];
    private int size;

    /** An open hash table of nodes, each plus one, at most half full. */
    private int[] table = new int[32];

    /** Starts an empty graph. */
    public Builder() {}

    public int number(Rational value) {
      Integer known = numberNodes.get(value);
      if (known == null) {
        known = node(Operator.NUMBER, numbers.size(), NONE, NONE);
        numbers.add(value);
        numberNodes.put(value, known);
      }
      return known;
    }

    public int variable(int column) {
      return node(Operator.VARIABLE, column, NONE, NONE);
    }

    public int function(Elementary function, int argument) {
      return node(Operator.FUNCTION, argument, function.ordinal(), NONE);
    }

    /** Any other operator, with {@link #NONE} for the operands that it does not take. */
    public int node(Operator operator, int first, int second, int third) {
      if (WIDTH * size == nodes.length) {
        grow();
      }
      int at = WIDTH * size;
      nodes[at] = operator.ordinal();
      nodes[at + 1] = first;
      nodes[at + 2] = second;
      nodes[at + 3] = third;
      int slot = slotOf(size);
      if (table[slot] == 0) {
        table[slot] = ++size;
      }
      return table[slot] - 1;
    }

    /** The slot that holds a node like this one, or else a free one. */
    private int slotOf(int node) {
      int at = WIDTH * node;
      int hash = 0;
      for (int k = at; k < at + WIDTH; k++) {
        hash = Integer.rotateLeft((hash + nodes[k]) * 0x9E3779B9, 15);
      }
      int slot = hash & (table.length - 1);
      while (table[slot] != 0 && !isAlike(at, WIDTH * (table[slot] - 1))) {
        slot = (slot + 1) & (table.length - 1);
      }
      return slot;
    }

    private boolean isAlike(int at, int other) {
      return nodes[at] == nodes[other]
          && nodes[at + 1] == nodes[other + 1]
          && nodes[at + 2] == nodes[other + 2]
          && nodes[at + 3] == nodes[other + 3];
    }

    private void grow() {
      nodes = Arrays.copyOf(nodes, 2 * nodes.length);
      table = new int[2 * table.length];
      for (int node = 0; node < size; node++) {
        table[slotOf(node)] = node + 1;
      }
    }

    /** The graph with the given nodes as its expressions. */
    public Graph build(int[] roots) {
      return new Graph(Arrays.copyOf(nodes, WIDTH * size), List.copyOf(numbers), roots.clone());
    }
  }
}
