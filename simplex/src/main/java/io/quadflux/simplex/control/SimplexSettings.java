package io.quadflux.simplex.control;

import io.quadflux.lu.LuSettings;

/**
 * The options of one solve. Tolerances apply to the scaled program.
 *
 * @param method the simplex method to use
 * @param feasibilityTolerance how far a variable may lie outside its bounds
 * @param optimalityTolerance how far a reduced cost may have the wrong sign
 * @param relativeOptimality whether that tolerance is multiplied by 1 + max |y|, as in MINOS
 * @param pivotTolerance the magnitude up to which a ratio test overlooks an entry of the tableau
 * @param expandFrequency the iterations over which EXPAND widens its working tolerance
 * @param perturbation the relative size of random changes to costs and bounds against stalling; 0
 *     forbids those, and the shifting of bounds too
 * @param refinedSolves whether every solve with the basis gets Wilkinson's refinement, which needs
 *     an arithmetic of at most double precision
 * @param lu the thresholds of the factorization
 */
public record SimplexSettings(
    SimplexMethod method,
    double feasibilityTolerance,
    double optimalityTolerance,
    boolean relativeOptimality,
    double pivotTolerance,
    int expandFrequency,
    double perturbation,
    boolean refinedSolves,
    LuSettings lu) {}
