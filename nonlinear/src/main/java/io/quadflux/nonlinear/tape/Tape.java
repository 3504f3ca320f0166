package io.quadflux.nonlinear.tape;

import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.graph.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A program compiled for no arithmetic in particular: its code, and the registers in which the
 * results appear. The objective is treated as row m.
 */
final class Tape {
  private static final int NO_ROW = -1;
  private static final int SEVERAL_ROWS = -2;

  final Code code = new Code();
  final Graph graph;
  final int rowCount;
  final int columnCount;
  final int firstColumn;
  final int firstWeight;

  final int[] valueRegisters;
  final int[] gradientRegisters;

  /** Column j of the Jacobian has the entries from its start to the next, by rising row. */
  final int[] jacobianStarts;

  final int[] jacobianRows;
  final int[] jacobianRegisters;

  final Formulas formulas;
  final Gradients gradients;
  private @Nullable HessianPlan hessian;

  Tape(NonlinearProgram program) {
    LinearProgram linear = program.linearPart();
    graph = program.graph();
    rowCount = linear.rowCount();
    columnCount = linear.columnCount();
    firstColumn = code.inputs(columnCount);
    firstWeight = code.inputs(rowCount + 1);
    formulas = new Formulas(graph, code, firstColumn);
    gradients = new Gradients(graph, code, formulas, columnCount);
    valueRegisters = new int[rowCount + 1];
    gradientRegisters = new int[columnCount];
    int[] entryRegisters = new int[linear.entryCount()];
    for (int j = 0; j < columnCount; j++) {
      writeLinearTerms(linear, j, entryRegisters);
    }
    addExpressions(linear);

    code.begin(code.slopes);
    formulas.writeSlopes();
    writeGradients();
    jacobianStarts = new int[columnCount + 1];
    Ints rows = new Ints();
    Ints registers = new Ints();
    assembleJacobian(linear, entryRegisters, rows, registers);
    jacobianRows = rows.toArray();
    jacobianRegisters = registers.toArray();
  }

  /** The code and pattern of the Hessian, which are made when first asked for. */
  HessianPlan hessian() {
    if (hessian == null) {
      code.begin(code.curvatures);
      hessian = new HessianPlan(new Curvatures(this), gradients, code, columnCount);
    }
    return hessian;
  }

  private void writeLinearTerms(LinearProgram linear, int j, int[] entryRegisters) {
    for (int k = linear.columnStart(j); k < linear.columnStart(j + 1); k++) {
      entryRegisters[k] = code.literal(linear.entryValue(k));
      addTerm(linear.entryRow(k), entryRegisters[k], firstColumn + j);
    }
    gradientRegisters[j] = linear.cost(j).isZero() ? Code.ZERO : code.literal(linear.cost(j));
    addTerm(rowCount, gradientRegisters[j], firstColumn + j);
  }

  private void addExpressions(LinearProgram linear) {
    addTerm(rowCount, code.literal(linear.objectiveConstant()), Code.ONE);
    for (int i = 0; i <= rowCount; i++) {
      if (graph.root(i) != Graph.NONE) {
        addTerm(i, formulas.value(graph.root(i)), Code.ONE);
      }
    }
  }

  private void addTerm(int i, int a, int b) {
    valueRegisters[i] = code.plusProduct(valueRegisters[i], a, b);
  }

  /** Writes the gradients of the roots, and before them those of the parts that rows share. */
  private void writeGradients() {
    int[] owners = new int[graph.size()];
    Arrays.fill(owners, NO_ROW);
    boolean[] chosen = new boolean[graph.size()];
    for (int i = 0; i <= rowCount; i++) {
      if (graph.root(i) != Graph.NONE) {
        owners[graph.root(i)] = i;
        chosen[graph.root(i)] = true;
      }
    }
    boolean[] underOneRow = new boolean[graph.size()];
    for (int node = graph.size() - 1; node >= 0; node--) {
      chosen[node] |= owners[node] == SEVERAL_ROWS && underOneRow[node];
      if (owners[node] != NO_ROW) {
        passOwnerDown(node, owners, underOneRow);
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      if (chosen[node]) {
        gradients.write(node);
      }
    }
  }

  private void passOwnerDown(int node, int[] owners, boolean[] underOneRow) {
    for (int k = graph.operator(node).arity() - 1; k >= 0; k--) {
      if (graph.variesWith(node, k)) {
        int operand = graph.operand(node, k);
        boolean agrees = owners[operand] == NO_ROW || owners[operand] == owners[node];
        owners[operand] = agrees ? owners[node] : SEVERAL_ROWS;
        underOneRow[operand] |= owners[node] != SEVERAL_ROWS;
      }
    }
  }

  /** Merges the expressions' gradients, turned from rows into columns, with the linear entries. */
  private void assembleJacobian(
      LinearProgram linear, int[] entryRegisters, Ints rows, Ints registers) {
    Ints columnOf = new Ints();
    Ints rowOf = new Ints();
    Ints registerOf = new Ints();
    for (int i = 0; i <= rowCount; i++) {
      int root = graph.root(i);
      if (root != Graph.NONE) {
        for (int k = gradients.start(root); k < gradients.end(root); k++) {
          columnOf.add(gradients.columns.get(k));
          rowOf.add(i);
          registerOf.add(gradients.registers.get(k));
        }
      }
    }
    Grouping byColumn = new Grouping(columnOf, columnCount);
    for (int j = 0; j < columnCount; j++) {
      int k = linear.columnStart(j);
      int end = linear.columnStart(j + 1);
      for (int at = byColumn.start(j); at < byColumn.start(j + 1) || k < end; ) {
        int linearRow = k < end ? linear.entryRow(k) : Integer.MAX_VALUE;
        int otherRow =
            at < byColumn.start(j + 1) ? rowOf.get(byColumn.item(at)) : Integer.MAX_VALUE;
        int i = Math.min(linearRow, otherRow);
        int register = linearRow == i ? entryRegisters[k++] : Code.ZERO;
        if (otherRow == i) {
          register = code.sum(register, registerOf.get(byColumn.item(at++)));
        }
        if (i == rowCount) {
          gradientRegisters[j] = code.sum(gradientRegisters[j], register);
        } else {
          rows.add(i);
          registers.add(register);
        }
      }
      jacobianStarts[j + 1] = rows.size();
    }
  }
}
