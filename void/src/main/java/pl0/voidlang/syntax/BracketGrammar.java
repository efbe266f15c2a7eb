package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.List;
import pl0.voidlang.diagnostics.VoidProblem;

/** Parses what stands in brackets: blocks, Objs, Vecs, groups and parameters. */
record BracketGrammar(Parser parser, Cursor cursor) {

  Node block() {
    return bracketed(NodeKind.BLOCK);
  }

  Node obj() {
    return bracketed(NodeKind.OBJ);
  }

  Node parentheses() {
    return bracketed(NodeKind.VEC);
  }

  Node parameters() {
    return bracketed(NodeKind.PARAMETERS);
  }

  /** The next token, or all of the brackets that it opens. */
  private Element skipOne() {
    return switch (cursor.kind()) {
      case LEFT_BRACE -> block();
      case LEFT_BRACKET -> obj();
      case LEFT_PAREN -> parentheses();
      default -> cursor.take();
    };
  }

  private Node bracketed(NodeKind kind) {
    int start = cursor.index();
    Token opener = cursor.take();
    boolean isPaired = cursor.brackets.isPaired(start);
    // Indentation cannot tell where in a line a `)` is missing. The items themselves do.
    boolean hasKnownEnd = isPaired || !opener.is(TokenKind.LEFT_PAREN);
    int outerLimit = cursor.limitTo(hasKnownEnd ? cursor.brackets.endOf(start) : Integer.MAX_VALUE);
    int outerCalls = parser.openCalls;
    Parser.Condition outerCondition = parser.condition;
    parser.openCalls = 0;
    parser.condition = Parser.Condition.NONE;

    List<Element> parts = new ArrayList<>(List.of(opener));
    int items = 0;
    switch (kind) {
      case BLOCK -> parser.statements(parts);
      case OBJ -> entries(parts);
      default -> items = items(kind, parts, isPaired);
    }

    parser.openCalls = outerCalls;
    parser.condition = outerCondition;
    cursor.restoreLimit(outerLimit);
    if (isPaired && cursor.kind() == opener.kind().closer()) {
      parts.add(cursor.take());
    } else {
      cursor.noteEnding(SyntaxTree.Ending.UNFINISHED);
      cursor.report(Mistakes.unclosed(opener, cursor));
    }
    return new Node(kind == NodeKind.VEC && items == 1 ? NodeKind.GROUP : kind, parts);
  }

  private int items(NodeKind kind, List<Element> parts, boolean isPaired) {
    TokenKind separator = kind == NodeKind.VEC ? TokenKind.BAR : TokenKind.COMMA;
    int count = 0;
    while (count == 0 ? !cursor.atEnd() : cursor.kind() == separator) {
      if (count++ > 0) {
        parts.add(cursor.take());
      }
      parts.add(kind == NodeKind.VEC ? parser.expression() : parameter());
    }
    if (isPaired && !cursor.atEnd()) {
      cursor.report(Mistakes.inParentheses((Token) parts.get(0), separator, cursor));
      parts.add(skipWhile(true));
    }
    return count;
  }

  /** Skips to the end of the brackets, or only of the line. */
  Node skipWhile(boolean crossesLines) {
    Node tooDeep = cursor.descend();
    if (tooDeep != null) {
      return Node.of(NodeKind.ERROR, tooDeep);
    }
    List<Element> skipped = new ArrayList<>();
    do {
      skipped.add(skipOne());
    } while (crossesLines ? !cursor.atEnd() : !cursor.atLineEnd());
    cursor.ascend();
    return new Node(NodeKind.ERROR, skipped);
  }

  private Node parameter() {
    List<Element> parts = new ArrayList<>();
    while (cursor.kind() == TokenKind.NAME && (parts.isEmpty() || !cursor.atLineEnd())) {
      Token next = cursor.peek(1);
      if (!next.startsLine()
          && (next.is(TokenKind.NAME) || next.is(TokenKind.VARIABLE) || next.kind().isKeyword())) {
        parts.add(Node.of(NodeKind.LABEL, cursor.take()));
      } else {
        parser.repairHash();
      }
    }
    if (cursor.kind().isKeyword()) {
      cursor.report(VoidProblem.RESERVED_WORD.at(cursor.peek().span(), cursor.peek().quoted()));
    }
    if (parts.isEmpty() && cursor.kind() == TokenKind.VARIABLE) {
      parts.add(cursor.take());
    } else if (!parser.variable(parts)) {
      parts.add(cursor.missing());
    }
    if (cursor.kindOnLine() == TokenKind.NAME && cursor.peek().text().equals("of")) {
      choices(parts);
    }
    if (cursor.kindOnLine() == TokenKind.ASSIGN) {
      parts.add(cursor.take());
      parts.add(parser.nestedOperand());
    }
    return new Node(NodeKind.PARAMETER, parts);
  }

  /** {@code of left | right} */
  private void choices(List<Element> parts) {
    do {
      parts.add(cursor.take());
      if (cursor.kind() == TokenKind.NAME) {
        parts.add(cursor.take());
      } else {
        cursor.report(VoidProblem.NAME_EXPECTED.at(cursor.gap(), cursor.previous().quoted()));
      }
    } while (cursor.kind() == TokenKind.BAR);
  }

  private void entries(List<Element> parts) {
    Token opener = cursor.previous();
    while (!cursor.atEnd()) {
      boolean hasColon = cursor.peek(1).is(TokenKind.COLON);
      if (cursor.kind() == TokenKind.NAME && !cursor.peek(1).is(TokenKind.COMMA)) {
        parts.add(entry());
        if (!cursor.atLineEnd()) {
          cursor.report(Mistakes.afterEntry(cursor));
          parts.add(skipWhile(false));
        }
      } else {
        cursor.report(hasColon ? Mistakes.badKey(cursor.peek()) : Mistakes.noEntry(opener, cursor));
        parts.add(skipWhile(false));
      }
    }
  }

  private Node entry() {
    List<Element> parts = new ArrayList<>(List.of(cursor.take()));
    if (cursor.kindOnLine() == TokenKind.ASSIGN) {
      cursor.report(Mistakes.foreignSpelling("=", ":", cursor.peek().span()));
      cursor.repairAs(TokenKind.COLON);
    }
    parts.add(
        cursor.expect(TokenKind.COLON, parts) || !cursor.atLineEnd()
            ? parser.expression()
            : cursor.missing());
    return new Node(NodeKind.ENTRY, parts);
  }
}
