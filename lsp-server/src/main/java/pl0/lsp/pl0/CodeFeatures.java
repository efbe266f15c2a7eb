package pl0.lsp.pl0;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.compiler.code.Listing;
import pl0.compiler.running.CodeSnapshot;
import pl0.lsp.features.EditorFeatures;
import pl0.vm.machines.CodeFile;

/** What an editor shows in a file of P-code, beside its mistakes. */
public record CodeFeatures(CodeSnapshot snapshot) implements EditorFeatures {

  /**
   * The instruction on an offset's line; negative if there is none. A jump that was left out has no
   * line.
   */
  private int indexAt(int offset, CodeFile file) {
    int line = snapshot.source().lineOf(offset);
    return IntStream.range(0, file.rows().size())
        .filter(index -> file.rows().get(index).line() == line && !file.holes().get(index))
        .findFirst()
        .orElse(-1);
  }

  private @Nullable CodeFile file() {
    return snapshot.detection() == null ? null : snapshot.detection().file();
  }

  private Span lineOf(int index, CodeFile file) {
    return snapshot.source().line(file.rows().get(index).line());
  }

  @Override
  public @Nullable Hover hover(int offset) {
    CodeFile file = file();
    int index = file == null ? -1 : indexAt(offset, file);
    if (file == null || index < 0) {
      return null;
    }
    String row =
        Listing.row(file.machine().rules().addressOf(index), file.text(index), file.explain(index))
            .strip();
    boolean isUnclear = requireNonNull(snapshot.detection()).refusal() != null;
    Message machine =
        Message.of(
            isUnclear ? "lsp.hover.machine-unclear" : "lsp.hover.machine", file.machine().name());
    String help = file.machine().isOurs() ? file.code().get(index).opcode().help() + "\n\n" : "";
    return new Hover(lineOf(index, file), "```pcode\n" + row + "\n```\n" + help + machine);
  }

  /** Where a jump or a call leads. */
  @Override
  public List<Span> definitions(int offset) {
    CodeFile file = file();
    int index = file == null ? -1 : indexAt(offset, file);
    return file != null
            && index >= 0
            && file.code().get(index).opcode().jumps()
            && file.whyInvalid(index) == null
        ? List.of(lineOf(file.code().get(index).argument(), file))
        : List.of();
  }
}
