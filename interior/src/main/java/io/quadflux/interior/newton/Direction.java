package io.quadflux.interior.newton;

import io.quadflux.arith.Vector;

/**
 * A change of the variables and of the duals.
 *
 * @param error the relative residual that Newton's equations were solved to
 * @param <S> the field's boxed number
 */
public record Direction<S>(Vector<S> values, Vector<S> duals, double error) {}
