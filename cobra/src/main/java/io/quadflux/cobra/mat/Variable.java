package io.quadflux.cobra.mat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import us.hebi.matlab.mat.types.Array;

/**
 * A variable of a MAT file. Arrays come on demand, since most of a model's do not matter to us.
 *
 * @param elements the fields of each element, if it is a struct
 */
record Variable(String name, Supplier<Array> array, List<Map<String, Supplier<Array>>> elements) {}
