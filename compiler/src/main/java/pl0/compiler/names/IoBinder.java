package pl0.compiler.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Turns the dialects' many input and output statements into plain lists of values. */
record IoBinder(BlockContext block, ExpressionBinder expressions) {
  /** {@code keyword} is the statement's first token, or the name after {@code call}. */
  Statement bind(Span span, Syntax keyword, List<Syntax> operands, boolean hasParentheses) {
    TokenKind word = keyword.token().word();
    block.use(featureOf(word), keyword.span());
    boolean isBasic = featureOf(word).group() == Feature.Group.BASIC;
    if (isBasic && (operands.size() != 1 || (hasParentheses && word.isInput()))) {
      block.use(Feature.IO_LISTS, keyword.span());
    }
    return word.isInput() ? read(span, word, operands) : write(span, word, operands);
  }

  private static Feature featureOf(TokenKind word) {
    return switch (word) {
      case QUESTION, BANG -> Feature.SYMBOL_IO;
      case READ, WRITE -> Feature.READ_WRITE;
      case IN, OUT -> Feature.IN_OUT;
      case READLN, WRITELN, PRINT -> Feature.LINE_IO;
      default -> Feature.TYPED_IO;
    };
  }

  private Statement read(Span span, TokenKind word, List<Syntax> operands) {
    List<Statement.Transfer> targets = new ArrayList<>();
    for (Syntax operand : operands) {
      if (!operand.is(NodeKind.REFERENCE)) {
        block.report(Problem.READ_NEEDS_VARIABLE, operand.span());
        continue;
      }
      Expression target = expressions.target(operand, Reference.Access.WRITE);
      boolean isCharacter =
          word == TokenKind.READ_CHAR
              || (word != TokenKind.READ_INT
                  && ExpressionBinder.typeOf(target) == Symbol.Type.CHAR);
      targets.add(
          new Statement.Transfer(
              isCharacter ? Statement.Format.CHARACTER : Statement.Format.NUMBER, target));
    }
    return new Statement.Read(span, targets, word == TokenKind.READLN);
  }

  private Statement write(Span span, TokenKind word, List<Syntax> operands) {
    boolean isTyped = featureOf(word) == Feature.TYPED_IO;
    boolean endsLine = featureOf(word) == Feature.LINE_IO;
    boolean linePerValue =
        !isTyped
            && !endsLine
            && !(word == TokenKind.WRITE && block.features.contains(Feature.WRITE_SAME_LINE));
    boolean spacesNumbers =
        !isTyped && !linePerValue && !block.features.contains(Feature.JOINED_OUTPUT);
    List<Statement.Transfer> values = new ArrayList<>();
    for (Syntax operand : operands) {
      Statement.Transfer value = isTyped ? typedValue(word, operand) : plainValue(operand);
      boolean isNumber = value.format() == Statement.Format.NUMBER;
      if (spacesNumbers
          && endsLine
          && isNumber
          && !values.isEmpty()
          && values.get(values.size() - 1).format() == Statement.Format.NUMBER) {
        values.add(text(span, " "));
      }
      values.add(
          linePerValue && isNumber
              ? new Statement.Transfer(Statement.Format.NUMBER_LINE, value.value())
              : value);
      if (linePerValue && !isNumber) {
        values.add(text(span, "\n"));
      }
      if (spacesNumbers && !endsLine && isNumber) {
        values.add(text(span, " "));
      }
    }
    if (endsLine) {
      values.add(text(span, "\n"));
    }
    return new Statement.Write(span, values);
  }

  private Statement.Transfer plainValue(Syntax operand) {
    Syntax string = stringIn(operand);
    if (string != null) {
      block.use(Feature.STRINGS, string.span());
      // '\n' is a character even where longer strings have no escapes.
      String written = string.text();
      return text(
          string.span(),
          Literals.stringValue(written, written.length() == 4 && written.charAt(0) == '\''));
    }
    Expression value = expressions.value(operand);
    return new Statement.Transfer(
        ExpressionBinder.typeOf(value) == Symbol.Type.CHAR
            ? Statement.Format.CHARACTER
            : Statement.Format.NUMBER,
        value);
  }

  private Statement.Transfer typedValue(TokenKind word, Syntax operand) {
    if (word != TokenKind.WRITE_STR) {
      return new Statement.Transfer(
          word == TokenKind.WRITE_CHAR ? Statement.Format.CHARACTER : Statement.Format.NUMBER,
          expressions.value(operand));
    }
    Syntax string = stringIn(operand);
    if (string != null) {
      return text(string.span(), Literals.stringValue(string.text(), true));
    }
    Expression array = expressions.wholeArray(operand);
    if (array == null && !(expressions.value(operand) instanceof Expression.Invalid)) {
      block.report(Problem.TEXT_EXPECTED, operand.span());
    }
    return new Statement.Transfer(
        Statement.Format.TEXT, array != null ? array : new Expression.Invalid(operand.span()));
  }

  private static @Nullable Syntax stringIn(Syntax operand) {
    Syntax inner = ExpressionBinder.withoutParentheses(operand);
    return inner.is(NodeKind.LITERAL) ? inner.child(TokenKind.STRING) : null;
  }

  private static Statement.Transfer text(Span span, String text) {
    return new Statement.Transfer(Statement.Format.TEXT, new Expression.Text(span, text));
  }
}
