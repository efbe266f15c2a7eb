package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.TextChange;
import pl0.compiler.diagnostics.Problem;

/**
 * A recursive-descent parser for every dialect. It always gives a tree that prints back to its
 * text. This class holds the program, blocks and procedures; the rest is in the three grammar
 * classes.
 */
public final class Parser {
  private final ParserCursor cursor;
  private final Recovery recovery;
  private final ExpressionGrammar expressions;
  private final StatementGrammar statements;
  private final DeclarationGrammar declarations;

  /** Set by a block item: whether it was the block's statement, and so its last. */
  private boolean parsedBody;

  /** Up to this offset, begin and end are known to pair up. */
  private int balancedUpTo = -1;

  /** How far {@link BlockBalancer} has looked. */
  private int balancerHorizon;

  private Parser(String text, @Nullable ReusableUnits reusable) {
    cursor = new ParserCursor(text, reusable);
    recovery = new Recovery(cursor, new Steps());
    expressions = new ExpressionGrammar(cursor);
    statements = new StatementGrammar(cursor, recovery, expressions);
    declarations = new DeclarationGrammar(cursor, expressions);
  }

  public static Node parse(String text) {
    return new Parser(text, null).program();
  }

  /**
   * Gives the same tree as {@link #parse}, but shares the procedures and statements that a change
   * cannot have affected.
   */
  public static Node reparse(String text, Node previous, TextChange change) {
    return new Parser(text, new ReusableUnits(previous, change, text.length())).program();
  }

  /**
   * Parses a lone expression or condition, as the only node of a program. It attempts no repair.
   */
  public static Node parseExpression(String text) {

    Parser parser = new Parser(text, null);
    ParserCursor cursor = parser.cursor;
    cursor.tokens.lexer.enterCondition();
    cursor.mode = ParserCursor.Mode.LENIENT;
    ErrorLog.Mark errors = cursor.errors.mark();
    parser.expressions.condition();
    if (!cursor.at(END_OF_FILE)) {
      cursor.fail(Problem.OPERATOR_EXPECTED, PLUS);
    }
    return parser.closeProgram(errors);
  }

  /** Parses the start of a program. Whatever is open where the text breaks off is closed there. */
  public static Node parseUnfinished(String text) {
    return forUnfinished(text).program();
  }

  /**
   * Tokens that may go on with the start of a program. Those that open a statement are not listed.
   */
  public static Set<TokenKind> expectedAfter(String text) {
    Parser parser = forUnfinished(text);
    parser.program();
    return parser.cursor.expectedAtEnd;
  }

  private static Parser forUnfinished(String text) {
    Parser parser = new Parser(text, null);
    parser.cursor.isUnfinished = true;
    return parser;
  }

  /** The tokens of a text as written, with no repair. The last one is the end of the file. */
  public static List<Token> tokenize(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).kind() != END_OF_FILE);
    return tokens;
  }

  /** program = [heading] block [";"] ["."] */
  private Node program() {
    ErrorLog.Mark errors = cursor.errors.mark();
    recovery.run(Recovery.Step.HEADING);
    int block = cursor.open();
    restOfBlock();
    // The extra text is already reported. Parse it anyway, so that its names work in the editor.
    while (!statements.atEndOfProgram()) {
      while (!statements.atEndOfProgram()
          && !statements.atFreshStatement()
          && !declarations.atProcedure()
          && !declarations.atSection()) {
        cursor.skip();
      }
      cursor.errors.ignoreMainEnd();
      if (!statements.atEndOfProgram()) {
        restOfBlock();
      }
    }
    cursor.close(block, NodeKind.BLOCK);
    endOfProgram();
    return closeProgram(errors);
  }

  private void endOfProgram() {
    boolean hasSemicolon = cursor.eat(SEMICOLON);
    if (!cursor.eat(PERIOD) || hasSemicolon) {
      cursor.rare();
    }
    if (cursor.isProbing() && !cursor.at(END_OF_FILE)) {
      cursor.fail(Problem.BAD_AFTER_BLOCK, SKIPPED);
    }
  }

  private Node closeProgram(ErrorLog.Mark errors) {
    cursor.takeRestAsText();
    return cursor.tree.close(
        0,
        NodeKind.PROGRAM,
        new Node.Unit(cursor.errors.takeSince(errors, 0), -1, ParseContext.Kind.MAIN, 0));
  }

  /** block = {constants | variables | forward | procedure} statement */
  private void restOfBlock() {
    do {
      while (reuseProcedure()) {
        // Each round has added procedures of the previous tree.
      }
      recovery.run(Recovery.Step.BLOCK_ITEM);
    } while (!parsedBody && !cursor.isStopped());
  }

  private void blockItem() {
    if (cursor.isBuilding() && !declarations.atSection() && !declarations.atProcedure()) {
      prepareBody();
    }
    boolean isBody = false;
    if (declarations.atSection()) {
      declarations.section();
    } else if (declarations.atProcedure()) {
      procedure();
    } else {
      isBody = true;
      if (cursor.tree.endsWith(NodeKind.PROCEDURE)
          && cursor.isBuilding()
          && !statements.atStatementOrFollower()) {
        cursor.fail(Problem.BAD_AFTER_PROCEDURE, SKIPPED);
      }
      statements.statement();
    }
    parsedBody = isBody;
  }

  /** Looks ahead for the mistakes that would otherwise show only far from where they are. */
  private void prepareBody() {
    TokenStream tokens = cursor.tokens;
    if (cursor.last().end() >= balancedUpTo && !cursor.isUnfinished) {
      BlockBalancer.Region region = BlockBalancer.balance(tokens, cursor.last(), cursor.reusable);
      balancedUpTo = region.end();
      balancerHorizon = Math.max(balancerHorizon, region.horizon());
    }
    if (cursor.context.kind() != ParseContext.Kind.PROCEDURE || cursor.current().repair != null) {
      return;
    }
    TokenSlot last = cursor.last();
    if (cursor.at(SEMICOLON)) {
      recovery.doubt(
          Recovery.Step.BLOCK_ITEM,
          List.of(tokens.deletion(last).reportedAs(Problem.UNEXPECTED_TOKEN)));
    } else if (cursor.kind() == NAME && cursor.second().kind() == SEMICOLON) {
      recovery.doubt(
          Recovery.Step.BLOCK_ITEM,
          List.of(tokens.insertion(last, VAR), tokens.insertion(last, PROCEDURE)));
    }
  }

  /** procedure = procedure-heading ("forward" | block) ";" */
  private void procedure() {
    int mark = cursor.open();
    int start = cursor.last().end();
    boolean startsClean = cursor.mode == ParserCursor.Mode.STRICT && cursor.atCleanBoundary();
    ErrorLog.Mark errors = cursor.errors.mark();
    ParseContext outer = cursor.context;
    crossBoundary();
    declarations.procedureHeading();
    if (cursor.at(FORWARD) && cursor.second().kind() == SEMICOLON) {
      cursor.take();
      cursor.take();
      cursor.close(mark, NodeKind.FORWARD);
      return;
    }
    cursor.context = outer.enter(ParseContext.Kind.PROCEDURE);
    int block = cursor.open();
    if (cursor.checkDepth()) {
      restOfBlock();
    }
    cursor.close(block, NodeKind.BLOCK);
    cursor.context = outer;
    endOfProcedure();
    if (cursor.isBuilding()) {
      int horizon = Math.max(cursor.tokens.lexer.horizon(), balancerHorizon);
      int lookahead = startsClean && cursor.atCleanBoundary() ? horizon - cursor.last().end() : -1;
      cursor.tree.close(
          mark,
          NodeKind.PROCEDURE,
          new Node.Unit(
              cursor.errors.takeSince(errors, start), lookahead, outer.kind(), outer.depth()));
      if (lookahead >= 0) {
        crossBoundary();
        cursor.releaseConsumed();
      }
    }
  }

  private void endOfProcedure() {
    if (statements.atEndOfUnterminatedProcedure()) {
      cursor.rare();
      return;
    }
    cursor.expectCloser(SEMICOLON, Problem.DECLARATION_END_EXPECTED);
  }

  /** Forgets the state that would make a procedure's parse depend on its neighbours. */
  private void crossBoundary() {
    if (cursor.isBuilding()) {
      cursor.errors.forgetLastMistake();
      balancedUpTo = -1;
    }
  }

  private boolean reuseProcedure() {
    Node procedures = cursor.reusableItems(cursor.context.kind());
    if (procedures != null) {
      cursor.addReused(procedures);
      crossBoundary();
    }
    return procedures != null;
  }

  private final class Steps implements Recovery.Grammar {
    @Override
    public void parse(Recovery.Step step) {
      switch (step) {
        case HEADING -> declarations.heading();
        case BLOCK_ITEM -> blockItem();
        case STATEMENT -> statements.statement();
        case AFTER_STATEMENT -> statements.checkFollower();
        case IF_ARM -> statements.ifArm();
        case UNTIL -> statements.until();
        case CASE_ARM -> statements.caseArm();
      }
    }

    @Override
    public void parseOnFrom(Recovery.Step step) {
      parse(step);
      if (step == Recovery.Step.HEADING || (step == Recovery.Step.BLOCK_ITEM && !parsedBody)) {
        restOfBlock();
      }
      if (step == Recovery.Step.IF_ARM) {
        statements.finish(ParseContext.Kind.THEN_BRANCH);
      }
      if (step == Recovery.Step.CASE_ARM) {
        statements.finish(ParseContext.Kind.CASE);
      }
      while (!cursor.isStopped() && cursor.context.kind() != ParseContext.Kind.MAIN) {
        ParseContext.Kind open = cursor.context.kind();
        cursor.context = cursor.context.parent();
        if (open == ParseContext.Kind.PROCEDURE) {
          endOfProcedure();
          restOfBlock();
        } else {
          statements.finish(open);
        }
      }
      endOfProgram();
    }
  }
}
