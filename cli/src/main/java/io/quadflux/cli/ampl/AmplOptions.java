package io.quadflux.cli.ampl;

import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.solving.Solving;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.CommandParser;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.PlainWords;
import io.quadflux.cli.syntax.Spelling;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The options of {@code solve} in AMPL's spelling: {@code time_limit=60} for {@code --time-limit
 * 60}.
 */
final class AmplOptions {
  /** A key, perhaps with an equals sign and a value; or a value that stands alone. */
  private static final Pattern WORD =
      Pattern.compile("(?:([^\\s=\"']+)\\s*=\\s*)?(?:\"([^\"]*)\"|'([^']*)'|(\\S+))");

  /** Callers pass this to any solver, to ask for the file that we always write. */
  private static final String WANTS_FILE = "wantsol";

  private final Syntax syntax =
      Syntax.of("").with(SolverOptions.OPTIONS).with(Solving.OPTIONS).with(Models.RELAX);
  private final Map<String, Option<?>> known = new LinkedHashMap<>();
  private final Map<Option<?>, String> values = new LinkedHashMap<>();

  private AmplOptions() {
    for (Option<?> option : syntax.options()) {
      known.put(option.name.substring(2).replace('-', '_'), option);
    }
  }

  /** Of two values for one key, the later holds. */
  static Arguments parse(String environment, List<String> words) {
    AmplOptions options = new AmplOptions();
    options.take(split(environment));
    options.take(words);
    return options.arguments();
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      int value = word.group(2) != null ? 2 : word.group(3) != null ? 3 : 4;
      words.add((word.group(1) == null ? "" : word.group(1) + "=") + word.group(value));
    }
    return words;
  }

  /** Takes "key=value", "key value", and a flag's "key" alone. */
  private void take(List<String> words) {
    for (int k = 0; k < words.size(); k++) {
      String[] parts = words.get(k).split("=", 2);
      String key = parts[0].toLowerCase(Locale.ROOT).replace('-', '_');
      if (key.equals(WANTS_FILE)) {
        k += parts.length == 2 ? 0 : 1;
        continue;
      }
      Option<?> option = known.get(key);
      if (option == null) {
        String hint = Spelling.suggestion(key, List.copyOf(known.keySet()));
        throw new UsageException(
            "unknown option '"
                + parts[0]
                + "'"
                + (hint.isEmpty() ? "; there are " + String.join(", ", known.keySet()) : hint));
      }
      boolean valueFollows =
          k + 1 < words.size() && (!option.isFlag() || words.get(k + 1).matches("[01]"));
      if (parts.length == 1 && !valueFollows && !option.isFlag()) {
        throw new UsageException("the option '" + key + "' needs a value, as in " + key + "=VALUE");
      }
      values.put(
          option, parts.length == 2 ? unquoted(parts[1]) : valueFollows ? words.get(++k) : "1");
    }
  }

  private static String unquoted(String value) {
    return value.matches("\".*\"|'.*'") ? value.substring(1, value.length() - 1) : value;
  }

  private Arguments arguments() {
    List<String> words = new ArrayList<>();
    values.forEach(
        (option, value) -> {
          if (!option.isFlag()) {
            words.addAll(List.of(option.name, value));
          } else if (isOn(option, value)) {
            words.add(option.name);
          }
        });
    return PlainWords.parse(syntax, words)
        .or(() -> new CommandParser("solve", syntax).parse(words))
        .orElseThrow(() -> new UsageException("an option's value asks for help"));
  }

  private static boolean isOn(Option<?> flag, String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes", "" -> true;
      case "0", "false", "no" -> false;
      default -> throw new UsageException(flag.name + ": '" + value + "' is not 1 or 0");
    };
  }
}
