package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/** An LP, with its optimal objective where its construction gives that. */
public record Model(LinearProgram program, @Nullable Rational optimum) {}
