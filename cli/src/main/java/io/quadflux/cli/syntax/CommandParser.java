package io.quadflux.cli.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Hands one command's {@link Syntax} to picocli, to parse its words or to print its help. */
public final class CommandParser {
  private static final int HELP_WIDTH = 100;

  private final Syntax syntax;
  private final Map<Option<?>, ArgSpec> specs = new LinkedHashMap<>();
  private final CommandLine commandLine;

  public CommandParser(String name, Syntax syntax) {
    this.syntax = syntax;
    CommandSpec command = CommandSpec.create().name("quadflux " + name);
    for (Option<?> option : syntax.options()) {
      ArgSpec spec =
          option.isOperand()
              ? operandSpec(option, command.positionalParameters().size())
              : optionSpec(option);
      command.add(spec);
      specs.put(option, spec);
    }
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    commandLine = new CommandLine(command).setExpandAtFiles(false);
  }

  /** The arguments, or nothing where the words ask for help. */
  public Optional<Arguments> parse(List<String> words) {
    try {
      if (commandLine.parseArgs(words.toArray(new String[0])).isUsageHelpRequested()) {
        return Optional.empty();
      }
    } catch (UnmatchedArgumentException e) {
      throw new UsageException(unmatched(e));
    } catch (ParameterException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Map<Option<?>, List<String>> given = new LinkedHashMap<>();
    for (Map.Entry<Option<?>, ArgSpec> entry : specs.entrySet()) {
      List<String> values = entry.getValue().originalStringValues();
      if (!values.isEmpty()) {
        given.put(entry.getKey(), values);
      }
    }
    return Optional.of(new Arguments(given));
  }

  public String help() {
    List<String> footer = new ArrayList<>();
    for (String example : syntax.examples()) {
      footer.add("  quadflux " + literal(example));
    }
    commandLine
        .getCommandSpec()
        .usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(28)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .descriptionHeading("%n")
        .description(literal(syntax.description()))
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .footerHeading("%nExamples:%n")
        .footer(footer.toArray(new String[0]));
    return commandLine.setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
  }

  private String unmatched(UnmatchedArgumentException e) {
    String word = e.getUnmatched().get(0);
    if (!e.isUnknownOption()) {
      return "unexpected argument '" + word + "'";
    }
    List<String> known = new ArrayList<>(commandLine.getCommandSpec().optionsMap().keySet());
    String name = word.split("=", 2)[0];
    return "unknown option '" + name + "'" + Spelling.suggestion(name, known);
  }

  private static ArgSpec operandSpec(Option<?> option, int position) {
    boolean many = option.kind == Option.Kind.OPERANDS;
    return PositionalParamSpec.builder()
        .index(many ? position + "..*" : Integer.toString(position))
        .arity(many ? "1..*" : "1")
        .required(true)
        .type(many ? String[].class : String.class)
        .paramLabel(option.label)
        .description(literal(option.help))
        .build();
  }

  private static ArgSpec optionSpec(Option<?> option) {
    OptionSpec.Builder builder = OptionSpec.builder(option.name).description(literal(option.help));
    if (option.kind != Option.Kind.FLAG) {
      builder
          .type(option.kind == Option.Kind.REPEATED ? String[].class : String.class)
          .required(option.required)
          .paramLabel(option.label);
    }
    return builder.build();
  }

  /** Picocli takes help texts for format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
