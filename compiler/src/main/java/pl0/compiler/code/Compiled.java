package pl0.compiler.code;

import java.util.List;
import pl0.compiler.names.Place;
import pl0.vm.Instruction;

/** A program's P-code, with its source map. */
public record Compiled(List<Instruction> code, SourceMap map) {
  /** Works for a program with errors too; what is wrong in it gets placeholder code. */
  public static Compiled of(Place main) {
    return new CodeGenerator().generate(main);
  }

  public String explain(int address) {
    return code.get(address).explain(map.origin(address).name());
  }
}
