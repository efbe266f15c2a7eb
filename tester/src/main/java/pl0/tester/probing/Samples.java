package pl0.tester.probing;

import java.util.List;
import java.util.stream.Stream;
import pl0.tester.generating.TestProgram;

/** The tiny programs that several probes share. */
final class Samples {
  /** It neither prints nor reads, so it needs no spelling that is not known yet. */
  static final TestProgram SMALLEST =
      TestProgram.of("var x, y; begin x := 113; y := x + 79 end.", "");

  /**
   * It computes nothing and has one variable, so that hardly any bug can hide its output. It prints
   * one value twice, and loads one that it never prints. So no echo of the source, no listing and
   * no trace has just its values.
   */
  static final String OUTPUT_TEXT =
      "var x; begin x := 79; ! x; x := 58; x := x; x := 113; ! x; ! x; x := 97; ! x; x := 61 end.";

  static final TestProgram OUTPUT = TestProgram.of(OUTPUT_TEXT, "");

  /** It needs nothing that the first one does not, so marks that miss its values are wrong. */
  static final TestProgram SIMILAR_OUTPUT =
      TestProgram.of("var x; begin x := 31; x := 42; ! x; x := x; x := 53; x := 64; ! x end.", "");

  /** Its values have other widths and a sign, which a layout in columns may treat otherwise. */
  static final TestProgram OTHER_OUTPUT =
      TestProgram.of(
          "var x, y, z; begin x := 0; ! x; y := 12 - 19; z := 100 * 20; ! z; ! y; x := z + 5; ! x end.",
          "");

  /** The first value that it prints is not one that it has read, in case input is echoed. */
  static final TestProgram INPUT =
      TestProgram.of(
          "var x, y; begin x := 11; ? x; x := x + 100; ! x; ? x; ? y; x := x + 12; ! y; ! x end.",
          "58 71 26");

  /** One for each operator of arithmetic. */
  static final List<TestProgram> ARITHMETIC =
      Stream.of("+", "-", "*", "/")
          .map(operator -> "var x; begin x := 47 " + operator + " 13; ! x; x := 61 end.")
          .map(text -> TestProgram.of(text, ""))
          .toList();

  private Samples() {}
}
