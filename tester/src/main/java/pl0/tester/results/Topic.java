package pl0.tester.results;

import java.util.Locale;

/** What a generated program aims at. */
public enum Topic {
  EXPRESSIONS,
  CONDITIONS,
  LOOPS,
  INPUT,
  PROCEDURES,
  NAMES,
  ERRORS,
  /** Random programs, for the mistakes that no other topic aims at. */
  MIXED,
  ELSE,
  REPEAT,
  FOR,
  MODULO,
  LOGIC,
  ARRAYS,
  PARAMETERS,
  FUNCTIONS,
  COMPOUND_ASSIGNMENT;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
