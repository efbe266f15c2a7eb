package pl0.compiler.running;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.running.Output;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.vm.cl0.Cl0Error;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.machines.CodeProblem;

/**
 * A {@code .cl0} file as the text that {@code pl0 list} prints, for the tools that need lines.
 *
 * @param lines for each instruction, its line; a string with line ends takes several
 */
public record Cl0Listing(Cl0File file, SourceText text, List<Integer> lines) {

  public static Cl0Listing of(Cl0File file) {
    List<Integer> lines = new ArrayList<>();
    int line = 0;
    for (Cl0Instruction instruction : file.code()) {
      lines.add(line);
      line += 1 + (int) instruction.text().chars().filter(character -> character == '\n').count();
    }
    return new Cl0Listing(file, SourceText.of(Output.decode(file.listing())), lines);
  }

  public Span spanOf(int index) {
    return text.line(lines.get(index));
  }

  /** An error in what could not be read stands after the last instruction that could. */
  Diagnostic diagnosticOf(Cl0Error error) {
    int index = file.indexAt(error.offset());
    Diagnostic diagnostic =
        CodeProblem.MALFORMED.saying(index < 0 ? Span.at(0) : spanOf(index), error.message());
    return error.help() == null ? diagnostic : diagnostic.withHelp(error.help());
  }
}
