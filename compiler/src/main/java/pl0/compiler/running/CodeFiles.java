package pl0.compiler.running;

import java.util.List;
import pl0.base.language.CodeFormat;
import pl0.base.language.InputFile;
import pl0.base.running.Program;
import pl0.vm.cl0.Cl0Program;

/** The compiled files of PL/0's machines. */
public enum CodeFiles implements CodeFormat {
  PCODE,
  CL0;

  @Override
  public List<String> endings() {
    return this == PCODE ? List.of(".pcode", ".cod") : List.of(".cl0");
  }

  @Override
  public Program read(InputFile file) {
    return this == PCODE
        ? Executable.ofPcode(file)
        : Cl0Executable.checked(file.name(), Cl0Program.read(file.bytes()));
  }
}
