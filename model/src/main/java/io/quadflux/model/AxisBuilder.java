package io.quadflux.model;

import io.quadflux.arith.Rational;
import io.quadflux.model.parts.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A growing {@link Axis}. */
final class AxisBuilder {
  private final String kind;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<@Nullable Rational> lower = new ArrayList<>();
  private final List<@Nullable Rational> upper = new ArrayList<>();

  AxisBuilder(String kind) {
    this.kind = kind;
  }

  int size() {
    return names.size();
  }

  int add(String name, @Nullable Rational low, @Nullable Rational high) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a " + kind + " needs a name");
    }
    if (positions.putIfAbsent(name, size()) != null) {
      throw new IllegalArgumentException("there is already a " + kind + " named '" + name + "'");
    }
    names.add(name);
    lower.add(low);
    upper.add(high);
    return size() - 1;
  }

  int require(String name) {
    Integer position = positions.get(name);
    if (position == null) {
      throw new IllegalArgumentException("there is no " + kind + " named '" + name + "'");
    }
    return position;
  }

  void setBounds(int k, @Nullable Rational low, @Nullable Rational high) {
    lower.set(k, low);
    upper.set(k, high);
  }

  Axis build() {
    return new Axis(
        kind, Names.of(names), lower.toArray(new Rational[0]), upper.toArray(new Rational[0]));
  }
}
