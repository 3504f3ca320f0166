package io.quadflux.cli.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.console.Table;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.refine.Catalog;
import java.io.IOException;
import java.util.List;

/** {@code quadflux list}. */
public final class ListCommand implements Command {
  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Shows the names that --strategy, --quad and --inner accept. To add a plug-in's, name"
                + " its jar in the environment variable QUADFLUX_PLUGINS.")
        .with(JsonLine.FLAG)
        .withExamples("list");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    List<Catalog.Entry> strategies = Catalog.strategies();
    List<Catalog.Entry> arithmetics = Catalog.arithmetics();
    if (arguments.has(JsonLine.FLAG)) {
      console.print(
          JsonLine.of(
              json -> {
                write(json, "strategies", strategies);
                write(json, "arithmetics", arithmetics);
              }));
    } else {
      console.print("Strategies, for --strategy:");
      console.print(table(strategies));
      console.print("");
      console.print("Arithmetics, for --quad and --inner:");
      console.print(table(arithmetics));
    }
    return ExitCode.SUCCESS;
  }

  private static void write(JsonGenerator json, String key, List<Catalog.Entry> entries)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Catalog.Entry entry : entries) {
      json.writeStringField(entry.name(), entry.description());
    }
    json.writeEndObject();
  }

  private static String table(List<Catalog.Entry> entries) {
    Table table = new Table("ll");
    for (Catalog.Entry entry : entries) {
      table.add(entry.name(), entry.description());
    }
    return table.render("  ");
  }
}
