package pl0.lsp.pl0;

import pl0.compiler.dialect.Feature;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.TokenKind;

/** Which keywords a dialect has. */
final class Keywords {
  private Keywords() {}

  static boolean isIn(Settings settings, TokenKind word) {
    Feature feature =
        switch (word) {
          case READ, WRITE -> Feature.READ_WRITE;
          case IN, OUT -> Feature.IN_OUT;
          case ELSE -> Feature.ELSE;
          case RETURN -> Feature.RETURN;
          case PROGRAM -> Feature.PROGRAM_HEADING;
          case FORWARD -> Feature.FORWARD;
          case FUNCTION -> Feature.FUNCTIONS;
          case INT -> Feature.INT_DECLARATIONS;
          case INTEGER, CHAR, BOOLEAN -> Feature.TYPES;
          case ARRAY, PACKED, SIZE -> Feature.ARRAYS;
          case FI -> Feature.FI;
          case EVEN -> Feature.EVEN;
          case VOID -> Feature.TYPED_HEADINGS;
          case REPEAT, UNTIL -> Feature.REPEAT;
          case FOR, TO, DOWNTO, BY, STEP -> Feature.FOR;
          case CASE, CEND -> Feature.CASE;
          case SKIP -> Feature.SKIP;
          case BREAK, CONTINUE -> Feature.BREAK;
          case EXIT -> Feature.EXIT;
          case AND, OR, NOT -> Feature.LOGIC;
          case MOD, DIV -> Feature.MODULO;
          case WRITELN, READLN, PRINT -> Feature.LINE_IO;
          case WRITE_INT, WRITE_CHAR, WRITE_STR, READ_INT, READ_CHAR, INTO -> Feature.TYPED_IO;
          default -> null;
        };
    return feature == null || settings.has(feature);
  }
}
