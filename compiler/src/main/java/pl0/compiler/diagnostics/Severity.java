package pl0.compiler.diagnostics;

import java.util.Locale;

public enum Severity {
  ERROR,
  WARNING,
  HINT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
