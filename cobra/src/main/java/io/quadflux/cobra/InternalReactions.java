package io.quadflux.cobra;

import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.LinearProgram;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;

/** Tells the reactions that should conserve mass from exchanges and growth, which cannot. */
final class InternalReactions {
  /** Next to no enzyme handles this many metabolites, and next to no growth reaction fewer. */
  private static final int LUMPED_SIZE = 12;

  private InternalReactions() {}

  static BitSet of(Network network) {
    BitSet internal = new BitSet();
    for (int j = 0; j < network.fixed().columnCount(); j++) {
      internal.set(j, network.role(j) == Role.REACTION && isChemistry(network, j));
    }
    return internal;
  }

  /** Whether row i balances a substance. An inequality is a constraint, whatever it is called. */
  static boolean isSubstance(Network network, int i) {
    LinearProgram program = network.fixed();
    return network.isMetabolite(i)
        && program.rowLower(i) != null
        && Objects.equals(program.rowLower(i), program.rowUpper(i));
  }

  private static boolean isChemistry(Network network, int j) {
    LinearProgram program = network.fixed();
    int reactants = 0;
    int products = 0;
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      if (isSubstance(network, program.entryRow(k))) {
        reactants += program.entryValue(k).signum() < 0 ? 1 : 0;
        products += program.entryValue(k).signum() > 0 ? 1 : 0;
      }
    }
    String words = (program.columnName(j) + " " + network.reactionName(j)).toLowerCase(Locale.ROOT);
    boolean isGrowth =
        words.contains("biomass")
            || (!program.cost(j).isZero()
                && (words.contains("growth") || reactants + products >= LUMPED_SIZE));
    return reactants > 0 && products > 0 && !isGrowth;
  }
}
