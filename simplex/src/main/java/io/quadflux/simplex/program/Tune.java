package io.quadflux.simplex.program;

/** Overrides of numerical parameters by system properties, for tuning runs. */
public final class Tune {
  /** Whether to trace the solver on standard error. */
  public static final boolean LOG = d("log", 0) > 0;

  private Tune() {}

  /** Traces a line. */
  public static void log(String line) {
    System.getLogger("").log(System.Logger.Level.INFO, line);
  }

  /** The value of a property, or a default. */
  public static double d(String key, double otherwise) {
    String text = System.getProperty(key);
    return text == null ? otherwise : Double.parseDouble(text);
  }
}
