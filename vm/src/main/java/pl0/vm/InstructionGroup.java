package pl0.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of instructions that computes one value and stores, tests or pushes it, such as those of
 * {@code x := a * 3 + b}. The interpreter does it in one go, with the value in a register.
 *
 * <p>A group is only a shortcut. On anything unusual it declines before it has changed anything,
 * and the instructions run one by one.
 */
final class InstructionGroup {
  static final int DECLINED = -1;

  /** Where an operand comes from. Any other source is the level of a variable. */
  private static final int LITERAL = -1;

  private static final int STACK = -2;

  /** A breakpoint switches its whole group off, so groups are kept short. */
  private static final int MOST_TERMS = 16;

  /**
   * An operand and its operator, as the "+ b" of a sum. For so few, a linked list beats an array.
   */
  private static final class Term {
    final int source;
    final int argument;
    final int action;
    final int outcomes;
    @Nullable Term next;

    Term(int source, int argument, int action, int outcomes) {
      this.source = source;
      this.argument = argument;
      this.action = action;
      this.outcomes = outcomes;
    }
  }

  /** How many instructions it stands for. */
  final int length;

  /** What it adds to T. */
  final int growth;

  private final Term first;
  private final int pops;
  private final int next;

  /** A {@code sto} or a {@code jpc}; null if the value is pushed. */
  private final @Nullable Instruction sink;

  private InstructionGroup(
      List<Term> terms, int pops, @Nullable Instruction sink, int length, int next) {
    first = terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      terms.get(i - 1).next = terms.get(i);
    }
    this.pops = pops;
    this.sink = sink;
    this.length = length;
    this.next = next;
    growth = (sink == null ? 1 : 0) - pops;
  }

  /** The groups of some code, each at the address of its first instruction. None overlap. */
  static @Nullable InstructionGroup[] findAll(List<Instruction> code, int[] actions) {
    @Nullable InstructionGroup[] groups = new InstructionGroup[actions.length];
    for (int address = 0; address < code.size(); address++) {
      if (isOperand(actions[address])) {
        InstructionGroup group = startingAt(address, code, actions);
        groups[address] = group;
        address += group.length - 1;
      }
    }
    return groups;
  }

  private static InstructionGroup startingAt(int start, List<Instruction> code, int[] actions) {
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(sourceOf(code.get(start)), code.get(start).argument(), Actions.ADD, 0));
    int pops = 0;
    int at = start + 1;
    while (terms.size() < MOST_TERMS) {
      boolean hasOperand = isOperand(actions[at]);
      int operator = hasOperand ? at + 1 : at;
      if (actions[operator] < Actions.ADD || actions[operator] > Actions.COMPARE) {
        break;
      }
      Operation operation = requireNonNull(code.get(operator).operation());
      terms.add(
          new Term(
              hasOperand ? sourceOf(code.get(at)) : STACK,
              code.get(at).argument(),
              actions[operator],
              operation.isComparison() ? Actions.outcomes(operation) : 0));
      pops += hasOperand ? 0 : 1;
      at = operator + 1;
    }
    boolean stores = actions[at] == Actions.STORE_LOCAL || actions[at] == Actions.STORE_OUTER;
    Instruction sink = stores || actions[at] == Actions.JUMP_IF_FALSE ? code.get(at++) : null;
    return stores && actions[at] == Actions.JUMP
        ? new InstructionGroup(terms, pops, sink, at + 1 - start, code.get(at).argument())
        : new InstructionGroup(terms, pops, sink, at - start, at);
  }

  private static boolean isOperand(int action) {
    return action == Actions.PUSH || action == Actions.LOAD_LOCAL || action == Actions.LOAD_OUTER;
  }

  private static int sourceOf(Instruction operand) {
    return operand.opcode() == Opcode.LIT ? LITERAL : operand.level();
  }

  /** Gives the address to go on at, or {@link #DECLINED}. */
  int execute(int[] s, int b, int t) {
    int kept = t - pops;
    if (kept < b + Machine.RETURN_ADDRESS || t + 2 >= s.length) {
      return DECLINED;
    }
    int top = t;
    int value = 0;
    for (Term term = first; term != null; term = term.next) {
      int right = term.argument;
      if (term.source >= 0) {
        int cell = term.source == 0 ? b + right : cellAt(s, b, term.source, right);
        if (cell < 1 || cell > kept) {
          return DECLINED;
        }
        right = s[cell];
      } else if (term.source == STACK) {
        right = value;
        value = s[top--];
      }
      if (right == 0 && term.action == Actions.DIVIDE) {
        return DECLINED;
      }
      value = combine(term, value, right);
    }
    return deliver(value, s, b, kept);
  }

  /** No switch, because processors predict these branches far better than a jump table. */
  private static int combine(Term term, int left, int right) {
    if (term.action == Actions.ADD) {
      return left + right;
    }
    if (term.action == Actions.COMPARE) {
      return (term.outcomes >> (left < right ? 0 : left == right ? 1 : 2)) & 1;
    }
    if (term.action == Actions.SUBTRACT) {
      return left - right;
    }
    return term.action == Actions.MULTIPLY ? left * right : left / right;
  }

  private int deliver(int value, int[] s, int b, int kept) {
    if (sink == null) {
      s[kept + 1] = value;
      return next;
    }
    if (sink.opcode() == Opcode.JPC) {
      return value == 0 ? sink.argument() : next;
    }
    int cell = cellAt(s, b, sink.level(), sink.argument());
    if (cell < 1 || cell > kept) {
      return DECLINED;
    }
    s[cell] = value;
    return next;
  }

  /** 0 if a static link is broken. */
  private static int cellAt(int[] s, int base, int levels, int offset) {
    int frame = base;
    for (int left = levels; left != 0; left--) {
      int link = s[frame + Machine.STATIC_LINK];
      if (link < 1 || link >= frame) {
        return 0;
      }
      frame = link;
    }
    return frame + offset;
  }
}
