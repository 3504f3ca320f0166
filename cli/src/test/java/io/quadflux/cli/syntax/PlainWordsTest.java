package io.quadflux.cli.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class PlainWordsTest {
  private static final Syntax ONE_OPERAND =
      Syntax.of("")
          .with(
              Option.flag("--flag", ""),
              Option.value("--one", "V", Values.TEXT, ""),
              Option.repeated("--many", "V", Values.TEXT, ""),
              Option.operand("FIRST", Values.TEXT, ""));

  @Provide
  Arbitrary<Syntax> syntaxes() {
    return Arbitraries.of(
        ONE_OPERAND,
        ONE_OPERAND.with(Option.operands("REST", Values.TEXT, "")),
        ONE_OPERAND.with(Option.required("--must", "V", Values.TEXT, "")));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    Arbitrary<String> plain =
        Arbitraries.of("a", "true", "", "x=1:2", "a,b", "@f", "\"q\"", "${a}");
    Arbitrary<String> dashed =
        Arbitraries.of("--flag", "--one", "--many", "--must", "--one=1", "-1", "--", "-h");
    return Arbitraries.oneOf(plain, plain, dashed).list().ofMaxSize(6);
  }

  @Property(seed = "1", tries = 3000)
  void whatItReadsIsWhatPicocliReads(
      @ForAll("syntaxes") Syntax syntax, @ForAll("lines") List<String> words) {
    Optional<Arguments> plain = PlainWords.parse(syntax, words);
    Statistics.collect(plain.isPresent());
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 100));
    if (plain.isPresent()) {
      Optional<Arguments> full = new CommandParser("test", syntax).parse(words);
      assertTrue(full.isPresent());
      for (Option<?> option : syntax.options()) {
        assertEquals(full.get().has(option), plain.get().has(option));
        if (option.kind != Option.Kind.FLAG) {
          assertEquals(full.get().all(option), plain.get().all(option));
        }
      }
    }
  }
}
