package pl0.compiler.code;

import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;

/**
 * Generated code, as listings and hovers see it. Its instructions have indexes from 0 without gaps.
 */
public interface GeneratedCode {
  SourceMap map();

  /** Where one of a routine's variables lies: its offset from B, or its displacement in bytes. */
  int addressOf(LocatedRoutine owner, Symbol variable);

  /** Its name, for a title. */
  String kind();

  int size();

  /** The number by which jumps and listings refer to an instruction. */
  String addressOf(int index);

  /** An instruction with its address and its meaning. */
  String row(int index);

  /** What instructions of this kind do. */
  String help(int index);
}
