package pl0.cli;

import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;

/** A span as reports give it: in lines and characters, counted from 1, with the end excluded. */
record Region(int line, int column, int endLine, int endColumn) {
  static Region of(SourceText source, Span span) {
    return new Region(
        source.lineOf(span.start()) + 1,
        source.characterColumnOf(span.start()) + 1,
        source.lineOf(span.end()) + 1,
        source.characterColumnOf(span.end()) + 1);
  }
}
