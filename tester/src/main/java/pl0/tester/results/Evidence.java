package pl0.tester.results;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/**
 * What helps to understand a failure. Each part may be missing.
 *
 * @param program the smallest that was found to fail; the other parts are then about it
 * @param log what the compiler printed
 * @param trace our own run of the code that a student's machine was given, step by step
 * @param line where in the program the failure shows, from 1
 */
public record Evidence(
    @Nullable String program,
    @Nullable String input,
    @Nullable String expected,
    @Nullable String actual,
    @Nullable Message firstWrongStep,
    @Nullable String log,
    @Nullable Integer line,
    @Nullable Code code,
    @Nullable String trace) {
  public static final Evidence NONE =
      new Evidence(null, null, null, null, null, null, null, null, null);

  /**
   * The student's code for the program, so that an editor can step through it.
   *
   * @param bytes a listing, or bytecode
   * @param machine a name or a description in JSON; null for bytecode
   */
  @SuppressWarnings("ArrayRecordComponent") // Code is never compared.
  public record Code(byte[] bytes, @Nullable String machine) {}

  public static Evidence ofOutputs(String input, @Nullable String expected, String actual) {
    return new Evidence(null, input, expected, actual, null, null, null, null, null);
  }

  public Evidence withProgram(String text, String itsInput) {
    return new Evidence(text, itsInput, expected, actual, firstWrongStep, log, line, code, trace);
  }

  public Evidence withInput(String newInput) {
    return new Evidence(
        program, newInput, expected, actual, firstWrongStep, log, line, code, trace);
  }

  public Evidence withFirstWrongStep(@Nullable Message step) {
    return new Evidence(program, input, expected, actual, step, log, line, code, trace);
  }

  public Evidence withLog(@Nullable String newLog) {
    return new Evidence(
        program, input, expected, actual, firstWrongStep, newLog, line, code, trace);
  }

  public Evidence atLine(@Nullable Integer newLine) {
    return new Evidence(
        program, input, expected, actual, firstWrongStep, log, newLine, code, trace);
  }

  public Evidence withTrace(String steps) {
    return new Evidence(program, input, expected, actual, firstWrongStep, log, line, code, steps);
  }

  public Evidence withCode(@Nullable Code newCode) {
    return new Evidence(
        program, input, expected, actual, firstWrongStep, log, line, newCode, trace);
  }
}
