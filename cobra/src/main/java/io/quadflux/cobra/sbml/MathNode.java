package io.quadflux.cobra.sbml;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * A MathML formula, or a plain value dressed as one. It is read whole but evaluated only if the LP
 * needs it, so mathematics that we do not support is refused only where it matters.
 *
 * @param kind the element's name, or for an {@code apply} its operator's
 * @param text the content of a {@code cn} or {@code ci}
 */
record MathNode(int line, String kind, String text, List<MathNode> operands) {
  /** Longer results are refused, since nested products can double a length at each step. */
  private static final int MAX_BITS = 100_000;

  static MathNode number(int line, String text) {
    return new MathNode(line, "cn", text, List.of());
  }

  static MathNode reference(int line, String id) {
    return new MathNode(line, "ci", id, List.of());
  }

  /** Reads an element that may hold a {@code math}, and returns null if it holds none. */
  static @Nullable MathNode readHolder(XmlCursor xml) throws XMLStreamException {
    MathNode formula = null;
    while (xml.nextChild()) {
      if (xml.name().equals("math")) {
        List<MathNode> content = read(xml).operands();
        formula = content.isEmpty() ? null : content.get(0);
      } else {
        xml.skip();
      }
    }
    return formula;
  }

  private static MathNode read(XmlCursor xml) throws XMLStreamException {
    int line = xml.line();
    String kind = xml.name();
    if (kind.equals("cn") || kind.equals("ci")) {
      String joint = xml.attribute("type", "").equals("rational") ? "/" : "e";
      boolean isDecimal = xml.attribute("base", "10").equals("10");
      String text = String.join(joint, xml.texts());
      return new MathNode(line, isDecimal ? kind : "cn base", text, List.of());
    }
    List<MathNode> children = new ArrayList<>();
    while (xml.nextChild()) {
      children.add(read(xml));
    }
    if (kind.equals("apply") && !children.isEmpty()) {
      MathNode operator = children.remove(0);
      kind = operator.kind.equals("ci") ? "function " + operator.text : operator.kind;
    }
    return new MathNode(line, kind, "", children);
  }

  /** Returns the exact value, a power to 40 digits, given the values of the {@code ci} nodes. */
  Amount evaluate(Function<MathNode, Amount> symbols) {
    try {
      return switch (kind) {
        case "cn" -> Amount.parse(text);
        case "ci" -> symbols.apply(this);
        case "infinity" -> Amount.PLUS_INFINITY;
        case "plus", "minus", "times", "divide", "power", "abs" -> apply(symbols);
        default ->
            throw problem("the LP depends on MathML's <" + kind + ">, which is not supported");
      };
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw problem(String.valueOf(e.getMessage()));
    }
  }

  private Amount apply(Function<MathNode, Amount> symbols) {
    List<Rational> values = new ArrayList<>();
    for (MathNode operand : operands) {
      Amount value = operand.evaluate(symbols);
      if (value instanceof Amount.Finite finite) {
        values.add(finite.value());
      } else if (value instanceof Amount.Infinite infinite && isNegation()) {
        return new Amount.Infinite(-infinite.sign());
      } else {
        throw problem("<" + kind + "> of an infinity is not supported");
      }
    }
    return new Amount.Finite(combine(values));
  }

  private boolean isNegation() {
    return kind.equals("minus") && operands.size() == 1;
  }

  private Rational combine(List<Rational> values) {
    if (kind.equals("plus") || kind.equals("times")) {
      Rational total = kind.equals("plus") ? Rational.ZERO : Rational.ONE;
      for (Rational value : values) {
        total = bounded(kind.equals("plus") ? total.add(value) : total.multiply(value));
      }
      return total;
    }
    if (values.size() != (kind.equals("abs") || isNegation() ? 1 : 2)) {
      throw problem("<" + kind + "> cannot take " + values.size() + " operands");
    }
    Rational first = values.get(0);
    return bounded(
        switch (kind) {
          case "abs" -> first.abs();
          case "minus" -> isNegation() ? first.negate() : first.subtract(values.get(1));
          case "divide" -> first.divide(values.get(1));
          default -> power(first, values.get(1));
        });
  }

  private Rational power(Rational base, Rational exponent) {
    try {
      return GrowthFormula.parse("x**(" + exponent + ")").at(base);
    } catch (IllegalArgumentException e) {
      throw problem("<power> of " + base + " and " + exponent + " has no value");
    }
  }

  private Rational bounded(Rational value) {
    if (value.numerator().bitLength() + value.denominator().bitLength() > MAX_BITS) {
      throw problem("a value has more than " + MAX_BITS + " bits");
    }
    return value;
  }

  FormatException problem(String cause) {
    return new FormatException(line, cause);
  }
}
