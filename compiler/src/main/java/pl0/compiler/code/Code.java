package pl0.compiler.code;

/** Generated code, as listings and hovers see it. Instructions are numbered from 0 without gaps. */
public interface Code {
  SourceMap map();

  /** "P-code" or "bytecode". */
  String kind();

  int size();

  /** The number by which jumps and listings refer to an instruction. */
  int addressOf(int index);

  /** An instruction with its address and its meaning. */
  String row(int index);

  /** What instructions of this kind do. */
  String help(int index);
}
