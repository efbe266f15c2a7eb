package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Spelling;
import pl0.compiler.diagnostics.Problem;

/**
 * Finds a missing, surplus or misspelt {@code begin} or {@code end} before a body is parsed.
 *
 * <p>In a valid program they pair up between one procedure heading and the next. So counting tells
 * whether one is wrong, and only then is indentation asked where. Bad indentation alone is no
 * error.
 */
final class BlockBalancer {
  /** A token of the region, with the indentation of its line. */
  private record Item(TokenSlot before, TokenSlot slot, int indent, boolean startsLine) {
    TokenKind kind() {
      return slot.isStray ? BAD : slot.kind();
    }
  }

  /** Where a region ends, and how far the text was read to find that out. */
  record Region(int end, int horizon) {}

  /** In characters. Beyond this, a body is counted on a stream of its own. */
  private static final int LONG_BODY = 2000;

  private TokenStream tokens;
  private final List<Item> items = new ArrayList<>();

  /** How many more blocks open than close. */
  private int surplus;

  /** The indentation of the outermost open block. */
  private int outerIndent;

  private BlockBalancer(TokenStream tokens) {
    this.tokens = tokens;
  }

  /** Repairs the region that follows a slot. */
  static Region balance(TokenStream tokens, TokenSlot start, @Nullable ReusableUnits reusable) {
    BlockBalancer counter = new BlockBalancer(tokens);
    TokenSlot last = counter.count(start, start.end() + LONG_BODY, reusable);
    if (counter.surplus != 0) {
      BlockBalancer balancer = new BlockBalancer(tokens);
      balancer.collect(start, balancer.count(start, Integer.MAX_VALUE, null));
      balancer.mendObviousSlips();
      balancer.mendByIndentation();
    }
    return new Region(last.end(), counter.tokens.lexer.horizon());
  }

  /**
   * Whether counting could take a name for a keyword. In a clean run all pairs up, unless it has
   * one.
   */
  static boolean mayMisread(TokenSlot name) {
    return name.word() == CASE || name.word() == CEND || mayStartHeading(name);
  }

  private static boolean mayStartHeading(TokenSlot slot) {
    return slot.kind() == PROCEDURE
        || slot.word() == FUNCTION
        || (slot.kind() == NAME && Spelling.isNear(slot.token.text(), PROCEDURE.spelling()));
  }

  /** Counts to the end of the region, and returns its last slot. */
  private TokenSlot count(TokenSlot start, int scoutFrom, @Nullable ReusableUnits reusable) {
    TokenStream shared = tokens;
    TokenSlot before = start;
    // For each open case statement, the surplus inside it.
    Deque<Integer> cases = new ArrayDeque<>(1);
    for (TokenSlot slot = tokens.after(start);
        !endsRegion(before, slot);
        before = slot, slot = tokens.after(slot)) {
      if (slot.isStray) {
        continue;
      }
      if (slot.kind() == BEGIN) {
        outerIndent = surplus == 0 ? Math.max(0, slot.token.indent()) : outerIndent;
        surplus++;
      } else if (opensCase(before, slot)) {
        cases.push(++surplus);
      } else if (slot.kind() == SEMICOLON
          && slot.end() >= scoutFrom
          && tokens.isUntouchedFrom(slot.end())) {
        if (tokens == shared) {
          tokens = shared.scout();
          slot = tokens.restartAfter(slot.token, slot.end());
        }
        slot = reusable != null && surplus > 0 ? afterCleanRuns(slot, reusable) : slot;
      } else if (slot.kind() == END || (slot.word() == CEND && !cases.isEmpty())) {
        if (!cases.isEmpty() && cases.element() == surplus) {
          cases.pop();
        }
        surplus--;
        TokenSlot next = tokens.after(slot);
        if (surplus == 0 && next.kind() == SEMICOLON && tokens.after(next).kind() == BEGIN) {
          return slot;
        }
      }
    }
    return before;
  }

  private TokenSlot afterCleanRuns(TokenSlot semicolon, ReusableUnits reusable) {
    TokenSlot last = semicolon;
    for (Node run = reusable.find(last.end());
        run != null && run.holdsStatements();
        run = reusable.find(last.end())) {
      last = tokens.jumpOver(run, last);
    }
    return last;
  }

  private boolean opensCase(TokenSlot before, TokenSlot slot) {
    return slot.word() == CASE
        && precedesStatement(before)
        && StatementGrammar.isKeyword(tokens, slot);
  }

  private boolean endsRegion(TokenSlot before, TokenSlot slot) {
    if (slot.kind() == END_OF_FILE) {
      return true;
    }
    if (slot.kind() == PERIOD) {
      return surplus <= 0 || tokens.after(slot).kind() == END_OF_FILE;
    }
    if (!mayStartHeading(slot) || !(slot.token.startsLine() || before.kind() == SEMICOLON)) {
      return false;
    }
    // A heading that is indented inside an open block is misplaced. No `end` is missing.
    return tokens.after(slot).kind() == NAME
        && (surplus <= 0 || (slot.token.startsLine() && slot.token.indent() <= outerIndent));
  }

  /** Lists the region's tokens, and the one after it. */
  private void collect(TokenSlot start, TokenSlot last) {
    int indent = start.offset == 0 ? 0 : -1;
    for (TokenSlot before = start; ; before = tokens.after(before)) {
      TokenSlot slot = tokens.after(before);
      indent = slot.token.startsLine() ? slot.token.indent() : indent;
      items.add(new Item(before, slot, indent, slot.token.startsLine() || slot.offset == 0));
      if (before == last) {
        return;
      }
    }
  }

  /** Mends doubled and misspelt words, and leaves those in mid-expression to the local repairs. */
  private void mendObviousSlips() {
    for (int i = 0; i < items.size() - 1 && surplus != 0; i++) {
      Item item = items.get(i);
      TokenSlot slot = item.slot;
      TokenKind plentiful = surplus > 0 ? BEGIN : END;
      TokenKind scarce = surplus > 0 ? END : BEGIN;
      if (slot.repair != null) {
        continue;
      }
      if (surplus < 0 && ForeignHabits.isNamedEnd(tokens, slot)) {
        ForeignHabits.withoutCloser(tokens, item.before).forEach(tokens::commit);
      } else if (item.kind() == plentiful && item.before.kind() == plentiful && isDoubled(item)) {
        tokens.commit(tokens.deletion(item.before).reportedAs(Problem.UNEXPECTED_TOKEN));
      } else if (item.kind() == plentiful && !fits(plentiful, item)) {
        slot.isStray = true;
        tokens.markTouched(slot);
      } else if (item.kind() == NAME
          && Spelling.isNear(slot.token.text(), scarce.spelling())
          && fits(scarce, item)) {
        tokens.commit(tokens.replacement(item.before, scarce));
      } else {
        continue;
      }
      surplus -= Integer.signum(surplus);
    }
  }

  private boolean isDoubled(Item item) {
    return !item.startsLine
        && (item.before.token.startsLine()
            || (item.kind() == BEGIN && tokens.after(item.slot).token.startsLine()));
  }

  /** Whether a {@code begin} or {@code end} makes sense between this item's neighbours. */
  private boolean fits(TokenKind bracket, Item item) {
    TokenSlot next = tokens.after(item.slot);
    TokenKind following = next.word();
    if (bracket == BEGIN) {
      return (item.startsLine || precedesStatement(item.before))
          && (following == END || following == SEMICOLON || startsStatement(next));
    }
    boolean afterStatement =
        item.before.kind().endsOperand()
            || item.before.kind() == END
            || precedesStatement(item.before);
    return (item.startsLine || afterStatement)
        && (next.token.startsLine()
            || following.isAny(SEMICOLON, PERIOD, END, ELSE, UNTIL, FI, END_OF_FILE));
  }

  private boolean startsStatement(TokenSlot slot) {
    if (slot.word() != NAME) {
      return StatementGrammar.startsStatement(slot.kind());
    }
    TokenKind next = tokens.after(slot).kind();
    return slot.token.startsLine()
        || next.isAssignment()
        || next == LEFT_BRACKET
        || next == LEFT_PAREN;
  }

  private static boolean precedesStatement(TokenSlot slot) {
    return slot.word().isAny(SEMICOLON, BEGIN, THEN, DO, ELSE, REPEAT, COLON, RIGHT_PAREN);
  }

  /** Pairs the brackets, and gives a partner to those that their indentation leaves without one. */
  private void mendByIndentation() {
    Deque<Integer> open = new ArrayDeque<>();
    int floor = 0;
    for (int i = 0; i < items.size() - 1 && surplus != 0; i++) {
      Item item = items.get(i);
      if (item.kind() == BEGIN || opensCase(item.before, item.slot)) {
        open.push(i);
      } else if (item.kind() == END || item.slot.word() == CEND) {
        while (surplus > 0
            && item.startsLine
            && open.size() > 1
            && items.get(open.element()).indent > item.indent
            && hasOpenerAt(open, item.indent)) {
          supplyEnd(open.pop(), i);
        }
        if (surplus < 0
            && (open.isEmpty()
                || (item.startsLine && items.get(open.element()).indent < item.indent))) {
          supplyBegin(open.isEmpty() ? floor : Math.max(floor, open.element() + 1), i);
          floor = surplus < 0 ? i + 1 : floor;
        } else {
          open.poll();
        }
      }
    }
    // Each search stops at a less indented line; the cap only bounds files that have none.
    for (int searches = 0;
        surplus > 0 && !open.isEmpty() && searches < ParserCursor.MAX_NESTING / 10;
        searches++) {
      supplyEnd(open.pop(), items.size() - 1);
    }
  }

  private boolean hasOpenerAt(Deque<Integer> open, int indent) {
    int looked = 0;
    for (int opener : open) {
      if (items.get(opener).indent == indent) {
        return true;
      }
      if (++looked > ParserCursor.MAX_NESTING / 10) {
        break;
      }
    }
    return false;
  }

  /** Closes a block before the first line that is no longer indented as its content. */
  private void supplyEnd(int opener, int limit) {
    int openerIndent = items.get(opener).indent;
    int contentIndent = -1;
    int depth = 0;
    int place = opener + 1;
    for (; place < limit; place++) {
      Item item = items.get(place);
      if (item.startsLine && depth == 0) {
        boolean continuesStatement =
            item.kind() == BEGIN
                && item.before.kind() != SEMICOLON
                && precedesStatement(item.before);
        if (contentIndent < 0 && item.kind() != SEMICOLON) {
          contentIndent = item.indent;
        }
        if (!continuesStatement
            && item.indent <= openerIndent
            && (item.indent < contentIndent || item.kind() == SEMICOLON)) {
          break;
        }
      }
      depth += item.kind() == BEGIN ? 1 : item.kind() == END ? -1 : 0;
    }
    Item item = items.get(place);
    surplus--;
    if (place < limit && standsAlone(place)) {
      tokens.commit(tokens.replacement(item.before, END).reportedAs(Problem.UNCLOSED_BEGIN));
      return;
    }
    // The semicolon that ends the last line separates the block from what follows it.
    boolean needsSeparator = !item.kind().isAny(END, SEMICOLON, PERIOD, END_OF_FILE);
    TokenSlot before =
        needsSeparator && item.before.kind() == SEMICOLON && place > opener + 1
            ? items.get(place - 1).before
            : item.before;
    tokens.commit(tokens.insertion(before, END).reportedAs(Problem.UNCLOSED_BEGIN));
  }

  /** Opens a block after the last line that is not indented as its content. */
  private void supplyBegin(int floor, int closer) {
    int closerIndent = items.get(closer).indent;
    int depth = 0;
    int place = closer;
    // Some people indent a block's content no further than its begin and end.
    int contentIndent =
        closer > floor && items.get(closer - 1).indent > closerIndent
            ? closerIndent + 1
            : closerIndent;
    for (; place > floor && (depth > 0 || items.get(place - 1).indent >= contentIndent); place--) {
      TokenKind kind = items.get(place - 1).kind();
      depth += kind == END ? 1 : kind == BEGIN ? -1 : 0;
    }
    surplus++;
    Item item = items.get(place);
    if (place > floor && standsAlone(place - 1)) {
      tokens.commit(
          tokens.replacement(items.get(place - 1).before, BEGIN).reportedAs(Problem.UNOPENED_END));
    } else if (place < closer && standsAlone(place) && item.indent <= closerIndent) {
      tokens.commit(tokens.replacement(item.before, BEGIN).reportedAs(Problem.UNOPENED_END));
    } else if (place < closer && (place == 0 || precedesStatement(item.before))) {
      tokens.commit(tokens.insertion(item.before, BEGIN).reportedAs(Problem.UNOPENED_END));
    } else if (items.get(closer).slot.repair == null) {
      tokens.commit(tokens.deletion(items.get(closer).before).reportedAs(Problem.UNOPENED_END));
    }
  }

  /**
   * Whether a token has a line to itself, as a mistyped bracket would, and makes no sense there.
   */
  private boolean standsAlone(int index) {
    Item item = items.get(index);
    TokenSlot next = tokens.after(item.slot);
    boolean endsLine = next.token.startsLine() || next.kind() == SEMICOLON || next.kind() == PERIOD;
    boolean makesSense =
        switch (item.slot.word()) {
          case BEGIN, END, ELSE, REPEAT, FI, END_OF_FILE -> true;
          case SEMICOLON -> next.kind() != SEMICOLON && next.kind() != PERIOD;
          case THEN, DO -> item.before.kind().endsOperand() && next.kind() != SEMICOLON;
          default -> false;
        };
    return item.startsLine && endsLine && !makesSense && item.slot.repair == null;
  }
}
