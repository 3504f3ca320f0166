package io.quadflux.refine;

/**
 * How far a step has come.
 *
 * @param step the step's name
 * @param iterations its iterations so far
 * @param objective the objective at the current basis, which need not be feasible
 * @param infeasibility the largest violation of a bound, in the step's scaling
 */
public record Progress(String step, long iterations, double objective, double infeasibility) {}
