package pl0.cli.io;

import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** A span as reports give it: in lines and characters, counted from 1, with the end excluded. */
public record LinesAndColumns(int line, int column, int endLine, int endColumn) {
  public static LinesAndColumns of(SourceText source, Span span) {
    return new LinesAndColumns(
        source.lineOf(span.start()) + 1,
        source.characterColumnOf(span.start()) + 1,
        source.lineOf(span.end()) + 1,
        source.characterColumnOf(span.end()) + 1);
  }
}
