package io.quadflux.cobra.genes;

import io.quadflux.cobra.genes.GeneRule.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Turns the text of one gene rule into its tree, by recursive descent. */
final class GeneRuleParser {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private enum Token {
    WORD,
    AND,
    OR,
    OPEN,
    CLOSE,
    END
  }

  private final String text;
  private final Predicate<String> isDeclared;
  private Token token = Token.END;
  private int start;
  private int end;

  GeneRuleParser(String text, Predicate<String> isDeclared) {
    this.text = text;
    this.isDeclared = isDeclared;
  }

  GeneRule parse() {
    try {
      advance();
      GeneRule rule = group(Operator.OR, 0);
      expect(Token.END);
      return rule;
    } catch (IllegalArgumentException e) {
      return new GeneRule.Flawed(text, String.valueOf(e.getMessage()));
    }
  }

  private GeneRule group(Operator operator, int depth) {
    List<GeneRule> parts = new ArrayList<>();
    do {
      parts.add(operator == Operator.OR ? group(Operator.AND, depth) : operand(depth));
    } while (accept(operator == Operator.OR ? Token.OR : Token.AND));
    return GeneRule.join(operator, parts);
  }

  private GeneRule operand(int depth) {
    if (!accept(Token.OPEN)) {
      return gene();
    }
    if (depth == GeneRule.MAX_DEPTH) {
      throw new IllegalArgumentException("it nests more than " + GeneRule.MAX_DEPTH + " deep");
    }
    // Spreadsheets that wrap every rule in parentheses leave "()" where there is none.
    GeneRule inner = token == Token.CLOSE ? GeneRule.NONE : group(Operator.OR, depth + 1);
    expect(Token.CLOSE);
    return inner;
  }

  private GeneRule gene() {
    int first = start;
    int firstEnd = end;
    expect(Token.WORD);
    int second = start;
    int last = firstEnd;
    for (; token == Token.WORD; advance()) {
      last = end;
    }
    String id = text.substring(first, last);
    if (last > firstEnd && !isDeclared.test(id)) {
      throw new IllegalArgumentException("'and' or 'or' is missing at character " + (second + 1));
    }
    return new GeneRule.Gene(id);
  }

  private boolean accept(Token wanted) {
    boolean isThere = token == wanted;
    if (isThere) {
      advance();
    }
    return isThere;
  }

  private void expect(Token wanted) {
    if (!accept(wanted)) {
      throw new IllegalArgumentException(
          token == Token.END
              ? "it ends too early"
              : "'" + text.substring(start, end) + "' is unexpected at character " + (start + 1));
    }
  }

  private void advance() {
    start = end;
    while (start < text.length() && isBlank(text.charAt(start))) {
      start++;
    }
    end = Math.min(start + 1, text.length());
    token = start == end ? Token.END : scan(text.charAt(start));
  }

  private Token scan(char first) {
    if (first == '&' || first == '|') {
      end += end < text.length() && text.charAt(end) == first ? 1 : 0;
      return first == '&' ? Token.AND : Token.OR;
    }
    if (OPENERS.indexOf(first) >= 0) {
      return Token.OPEN;
    }
    return CLOSERS.indexOf(first) >= 0 ? Token.CLOSE : scanWord();
  }

  /** A bracket that opens inside a word belongs to it, unless the word so far is an operator. */
  private Token scanWord() {
    int open = 0;
    for (; end < text.length(); end++) {
      char next = text.charAt(end);
      if (OPENERS.indexOf(next) >= 0) {
        if (word() != Token.WORD) {
          break;
        }
        open++;
      } else if (CLOSERS.indexOf(next) >= 0 && open > 0) {
        open--;
      } else if (CLOSERS.indexOf(next) >= 0 || isBlank(next) || next == '&' || next == '|') {
        break;
      }
    }
    return word();
  }

  private Token word() {
    return spells("and") ? Token.AND : spells("or") ? Token.OR : Token.WORD;
  }

  private boolean spells(String operator) {
    return end - start == operator.length()
        && text.regionMatches(true, start, operator, 0, operator.length());
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }
}
