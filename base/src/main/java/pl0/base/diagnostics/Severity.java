package pl0.base.diagnostics;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
  ERROR,
  WARNING,
  HINT;

  /** Its name in settings and in formats that programs read. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
