package io.quadflux.cli.syntax;

import java.util.function.Function;

/**
 * An option or operand, and the key to its value in {@link Arguments}.
 *
 * <p>Options are values, not annotated fields, because reading picocli's annotations takes as long
 * as starting the JVM.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** How an option is written. */
  enum Kind {
    FLAG,
    VALUE,
    REPEATED,
    OPERAND,
    OPERANDS
  }

  final Kind kind;
  public final String name;
  final String label;
  final String help;
  final boolean required;

  /** Throws an {@link IllegalArgumentException} that says what is wrong with the text. */
  private final Function<String, T> parser;

  private Option(
      Kind kind,
      String name,
      String label,
      String help,
      boolean required,
      Function<String, T> parser) {
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.help = help;
    this.required = required;
    this.parser = parser;
  }

  /** {@code --name}, without a value. */
  public static Option<String> flag(String name, String help) {
    return new Option<>(Kind.FLAG, name, "", help, false, Values.TEXT);
  }

  /** {@code --name LABEL}, at most once. */
  public static <T> Option<T> value(
      String name, String label, Function<String, T> parser, String help) {
    return new Option<>(Kind.VALUE, name, label, help, false, parser);
  }

  /** {@code --name LABEL}, exactly once. */
  public static <T> Option<T> required(
      String name, String label, Function<String, T> parser, String help) {
    return new Option<>(Kind.VALUE, name, label, help, true, parser);
  }

  /** {@code --name LABEL}, any number of times. */
  public static <T> Option<T> repeated(
      String name, String label, Function<String, T> parser, String help) {
    return new Option<>(Kind.REPEATED, name, label, help, false, parser);
  }

  /** One word that is known by its position. */
  public static <T> Option<T> operand(String label, Function<String, T> parser, String help) {
    return new Option<>(Kind.OPERAND, label, label, help, true, parser);
  }

  /** All remaining words, at least one. */
  public static <T> Option<T> operands(String label, Function<String, T> parser, String help) {
    return new Option<>(Kind.OPERANDS, label, label, help, true, parser);
  }

  public boolean isFlag() {
    return kind == Kind.FLAG;
  }

  boolean isOperand() {
    return kind == Kind.OPERAND || kind == Kind.OPERANDS;
  }

  T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException(name + ": " + e.getMessage());
    }
  }
}
