package pl0.compiler.code;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import pl0.base.messages.Message;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Instruction;

/**
 * A program's P-code, with its source map.
 *
 * @param leftOut for an excerpt: how many instructions it lacks before each index that follows a
 *     gap
 */
public record GeneratedPcode(
    List<Instruction> code, SourceMap map, NavigableMap<Integer, Integer> leftOut)
    implements GeneratedCode {
  /** Works for a program with errors too; what is wrong in it gets placeholder code. */
  public static GeneratedPcode of(LocatedRoutine main) {
    return new CodeGenerator(null).generate(main);
  }

  private int address(int index) {
    Map.Entry<Integer, Integer> gap = leftOut.floorEntry(index);
    return index + (gap != null ? gap.getValue() : 0);
  }

  @Override
  public String kind() {
    return Message.text("pl0.pcode.kind");
  }

  @Override
  public int size() {
    return code.size();
  }

  @Override
  public String addressOf(int index) {
    return Integer.toString(address(index));
  }

  @Override
  public int addressOf(LocatedRoutine owner, Symbol variable) {
    return owner.environment().addressOf(variable);
  }

  @Override
  public String row(int index) {
    return Listing.row(
        address(index), code.get(index), code.get(index).explain(map.origin(index).name()));
  }

  @Override
  public String help(int index) {
    return code.get(index).opcode().help().toString();
  }
}
