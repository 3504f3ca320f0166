package io.quadflux.model.lp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, and the keywords that begin them. */
enum LpSection {
  MINIMIZE("minimize,minimise,minimum,min"),
  MAXIMIZE("maximize,maximise,maximum,max"),
  CONSTRAINTS("subject to,such that,st,s.t.,st.,s.t"),
  BOUNDS("bounds,bound"),
  GENERALS("generals,general,gen,integers,integer,int"),
  BINARIES("binaries,binary,bin"),
  SEMI_CONTINUOUS("semi-continuous,semis,semi"),
  SOS("sos"),
  LAZY_CONSTRAINTS("lazy constraints"),
  USER_CUTS("user cuts"),
  GENERAL_CONSTRAINTS("general constraints,general constraint,gencons"),
  PIECEWISE_OBJECTIVE("pwlobj,pwl"),
  END("end");

  private static final int LONGEST_WORD = "semi-continuous".length();
  private static final Map<String, LpSection> BY_KEYWORD = byKeyword();

  /** A keyword in the text. */
  record Heading(LpSection section, int length) {}

  private final String keywords;

  LpSection(String keywords) {
    this.keywords = keywords;
  }

  private static Map<String, LpSection> byKeyword() {
    Map<String, LpSection> sections = new HashMap<>();
    for (LpSection section : values()) {
      for (String keyword : section.keywords.split(",", -1)) {
        sections.put(keyword, section);
      }
    }
    return Map.copyOf(sections);
  }

  static boolean beginsKeyword(String lowerCase) {
    return BY_KEYWORD.containsKey(lowerCase)
        || lowerCase.equals("subject")
        || lowerCase.equals("such");
  }

  /** Returns the heading at the cursor, unless what follows shows that the word is a name. */
  static @Nullable Heading headingAt(LpScanner in) {
    int length = in.nameEnd(0);
    if (length == 0 || length > LONGEST_WORD || in.labelLength() > 0) {
      return null;
    }
    String first = lowerCase(in, 0, length);
    boolean hyphen = in.charAt(length) == '-';
    int next = hyphen ? length + 1 : in.skipBlanks(length);
    int nextEnd = in.nameEnd(next);
    String second = nextEnd - next > LONGEST_WORD ? "" : lowerCase(in, next, nextEnd);
    LpSection section = BY_KEYWORD.get(first + (hyphen ? "-" : " ") + second);
    if (section != null) {
      return new Heading(section, in.charAt(nextEnd) == ':' ? nextEnd + 1 : nextEnd);
    }
    section = BY_KEYWORD.get(first);
    String signsOfName = section == null || section.compareTo(BOUNDS) <= 0 ? "<=>:" : "<=>:+-";
    boolean name =
        signsOfName.indexOf(in.charAt(in.skipBlanks(length))) >= 0 || second.equals("free");
    return section == null || name ? null : new Heading(section, length);
  }

  private static String lowerCase(LpScanner in, int from, int to) {
    return in.text(from, to).toLowerCase(Locale.ROOT);
  }
}
