package pl0.tester.probing;

/** Which homework of the term a student's program is. */
public enum Stage {
  /** It runs the code that we make for the course's machine. */
  MACHINE,
  /** It only says whether a program is right or wrong. */
  PARSER,
  COMPILER
}
