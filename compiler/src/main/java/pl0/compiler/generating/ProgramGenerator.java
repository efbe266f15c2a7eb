package pl0.compiler.generating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.compiler.format.Formatter;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;

/** Goes round the topics, with a random program after each two. Equal seeds give equal programs. */
public final class ProgramGenerator {
  /** The size of Wirth's code table. Few students' are smaller. */
  private static final int MOST_INSTRUCTIONS = 200;

  private static final int MOST_ATTEMPTS = 500;

  private final Notation notation;
  private final Configuration configuration;
  private final long seed;
  private final List<Consumer<Draft>> topics = new ArrayList<>();

  public ProgramGenerator(Notation notation, Configuration configuration, long seed) {
    this.notation = notation;
    this.configuration = configuration;
    this.seed = seed;
    Stream.concat(ExpressionTopics.ALL.stream(), StatementTopics.ALL.stream())
        .map(ProgramGenerator::anywhere)
        .forEach(topics::add);
    topics.addAll(
        notation.lacking().contains(Notation.CorePart.PROCEDURES)
            ? List.of()
            : ProcedureTopics.ALL);
    Notation.EXTRAS.stream()
        .filter(notation::has)
        .map(ExtraTopics::of)
        .filter(Objects::nonNull)
        .map(ProgramGenerator::anywhere)
        .forEach(topics::add);
    Collections.shuffle(topics, new Random(seed));
  }

  /** Some mistakes show only in the main block, and some only in a procedure. */
  private static Consumer<Draft> anywhere(Consumer<Draft> topic) {
    return main -> {
      Draft block = main.number(0, 3) == 0 ? main.procedure() : main;
      topic.accept(block);
      if (block != main) {
        main.call(block);
      }
    };
  }

  /** Null if it needs a part that the course lacks. A sign can be had by writing 0 before it. */
  private @Nullable Analysis withinCourse(Analysis program) {
    List<TextEdit> zeros = new ArrayList<>();
    for (Syntax node :
        notation.lacking().isEmpty() ? List.<Syntax>of() : Reductions.nodesOf(program.syntax())) {
      if (node.is(NodeKind.SIGNED) && notation.lacking().contains(Notation.CorePart.SIGNS)) {
        zeros.add(TextEdit.insert(node.span().start(), "0 "));
      } else if ((node.is(NodeKind.PROCEDURE)
              && notation.lacking().contains(Notation.CorePart.PROCEDURES))
          || (node.is(NodeKind.EMPTY) && notation.lacking().contains(Notation.CorePart.EMPTY))) {
        return null;
      }
    }
    return zeros.isEmpty()
        ? program
        : program.withText(TextEdit.applyAll(program.source().text(), zeros));
  }

  /** The program with this index, from 0. */
  public TestProgram generate(int index) {
    Random random = new Random(new SplittableRandom(seed * 1_000_003 + index).nextLong());
    Consumer<Draft> topic =
        index % 3 == 2 ? RandomBlock::fill : topics.get((index - index / 3) % topics.size());
    Message problem = Message.of("pl0.generate.too-long");
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      Draft main = new Draft(notation, random);
      // A topic may need what the course lacks.
      (attempt < MOST_ATTEMPTS / 10 ? topic : (Consumer<Draft>) RandomBlock::fill).accept(main);
      TestProgram program = main.finish();
      Analysis analysis = withinCourse(Analysis.of(program.text(), configuration));
      if (analysis == null) {
        continue;
      }
      MachineCode code = analysis.machineCode();
      List<Diagnostic> errors =
          code != null && analysis.errors().isEmpty() ? code.errors() : analysis.errors();
      if (!errors.isEmpty()) {
        problem = errors.get(0).message();
      } else if ((code != null ? code : analysis.compiled()).size() <= MOST_INSTRUCTIONS
          && CleanRun.of(analysis, program.input(), notation.floorsDivision()) != null) {
        return new TestProgram(Formatter.formatted(analysis), program.input());
      }
    }
    throw new UserError("pl0.generate.impossible", problem);
  }
}
