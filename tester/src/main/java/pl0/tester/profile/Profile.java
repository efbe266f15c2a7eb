package pl0.tester.profile;

import org.jspecify.annotations.Nullable;
import pl0.tester.spelling.Spelling;

/**
 * All that is needed to test one compiler, except its command.
 *
 * @param vm null unless a second program runs the code
 * @param output null unless the student's own machine runs the program, and we can read the values
 * @param code null unless we can run the code ourselves
 */
public record Profile(
    Start start,
    @Nullable VmStart vm,
    ErrorMarks errors,
    @Nullable OutputMarks output,
    @Nullable CodeMarks code,
    Spelling spelling,
    Limits limits) {

  /** What probing begins with. */
  public static Profile startingWith(Start start) {
    return new Profile(start, null, ErrorMarks.USUAL, null, null, Spelling.CORE, Limits.USUAL);
  }

  /** A parser has neither output nor code. It only accepts a program, or refuses it. */
  public boolean hasResults() {
    return output != null || code != null;
  }

  public Profile with(Start newStart) {
    return new Profile(newStart, vm, errors, output, code, spelling, limits);
  }

  public Profile with(ErrorMarks newErrors) {
    return new Profile(start, vm, newErrors, output, code, spelling, limits);
  }

  public Profile with(Spelling newSpelling) {
    return new Profile(start, vm, errors, output, code, newSpelling, limits);
  }

  public Profile with(Limits newLimits) {
    return new Profile(start, vm, errors, output, code, spelling, newLimits);
  }

  public Profile withVm(@Nullable VmStart newVm) {
    return new Profile(start, newVm, errors, output, code, spelling, limits);
  }

  public Profile withOutput(@Nullable OutputMarks newOutput) {
    return new Profile(start, vm, errors, newOutput, code, spelling, limits);
  }

  public Profile withCode(@Nullable CodeMarks newCode) {
    return new Profile(start, vm, errors, output, newCode, spelling, limits);
  }
}
