package pl0.vm;

import java.util.Locale;

/** The P-code instructions. Their numbers are part of the file format and never change. */
public enum Opcode {
  LIT(0, "`lit 0 a`, literal: pushes the number a."),
  OPR(
      1,
      "`opr 0 a`, operation: computes with the values on top of the stack, or returns (0), reads (14) or prints (15)."),
  LOD(2, "`lod l a`, load: follows l static links, and pushes cell a of that frame."),
  STO(3, "`sto l a`, store: follows l static links, and pops into cell a of that frame."),
  CAL(
      4,
      "`cal l a`, call: starts a frame with static link, dynamic link and return address, and jumps to a."),
  INT(
      5,
      "`int 0 a`, increment T: reserves a cells, three for the links and the rest for variables."),
  JMP(6, "`jmp 0 a`, jump: goes on at address a."),
  JPC(7, "`jpc 0 a`, conditional jump: pops a value, and goes on at address a if it is 0."),
  // Wirth's machine ends here. The rest serve arrays, parameters and text.
  LDA(8, "`lda l a`, load address: follows l static links, and pushes the address of cell a."),
  LDI(9, "`ldi 0 0`, load indirect: replaces the address on top with the value there."),
  STI(10, "`sti 0 0`, store indirect: pops a value and an address, and stores the value there."),
  CHK(11, "`chk l a`, check: fails unless the index on top is in l..a, then subtracts l."),
  RET(12, "`ret l a`, return: drops a arguments, and keeps the top value as the result if l is 1."),
  TXT(13, "`txt 0 a`, text: prints the character with code a.");

  private final int number;

  private final String help;

  Opcode(int number, String help) {
    this.help = help;
    this.number = number;
  }

  public int number() {
    return number;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What instructions of this kind do, in Markdown. */
  public String help() {
    return help;
  }
}
