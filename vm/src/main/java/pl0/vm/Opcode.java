package pl0.vm;

import java.util.Locale;
import pl0.base.messages.Message;

/** The P-code instructions. Their numbers are part of the file format and never change. */
public enum Opcode {
  LIT(0),
  OPR(1),
  LOD(2),
  STO(3),
  CAL(4),
  INT(5),
  JMP(6),
  JPC(7),
  // Wirth's machine ends here. The rest serve arrays, parameters and text.
  LDA(8),
  LDI(9),
  STI(10),
  CHK(11),
  RET(12),
  TXT(13),
  // Only a course's machine has this one, which reads straight into a cell.
  RED(14);

  private final int number;

  Opcode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  public boolean isOurs() {
    return this != RED;
  }

  public boolean jumps() {
    return this == JMP || this == JPC || this == CAL;
  }

  /** Whether its level and argument name a cell. */
  public boolean namesCell() {
    return this == LOD || this == STO || this == LDA || this == RED;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What instructions of this kind do, in Markdown. */
  public Message help() {
    return Message.of("vm.opcode." + name());
  }
}
