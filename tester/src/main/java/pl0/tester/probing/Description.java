package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.tester.process.CommandWords;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.profile.Limits;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Place;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/** Says in a few lines what a profile holds. Each line goes on from the words "The compiler". */
public record Description(Profile profile) {
  /** These come and go with another construct, which speaks for them. */
  private static final List<Construct> UNMENTIONED =
      List.of(
          Construct.ELEMENT,
          Construct.PARAMETER,
          Construct.CALL_WITH_ARGUMENTS,
          Construct.FUNCTION_VALUE,
          Construct.RETURN);

  public List<Message> lines() {
    return Stream.of(start(), output(), code(), errors(), spelling(), extensions(), limits())
        .filter(Objects::nonNull)
        .toList();
  }

  /** A machine has no language of its own. */
  public List<Message> linesForMachine() {
    return Stream.of(start(), output(), errors()).filter(Objects::nonNull).toList();
  }

  private @Nullable Message start() {
    Start start = profile.start();
    Message how = null;
    if (!start.sourceFiles().isEmpty()) {
      String names =
          start.sourceFiles().stream().limit(3).collect(Collectors.joining(", "))
              + (start.sourceFiles().size() > 3 ? ", ..." : "");
      how = Message.of("test.found.reads-file", names);
    } else if (start.stdin().contains(Start.TEXT)) {
      how = Message.of("test.found.reads-stdin");
    } else if (start.stdin().contains(Start.SOURCE) || start.stdin().contains(Start.STEM)) {
      how = Message.of("test.found.asks-name");
    }
    Message arguments =
        start.arguments().isEmpty()
            ? null
            : Message.of(
                "test.found.arguments", UserText.quote(CommandWords.join(start.arguments())));
    List<String> answers = start.stdin().stream().filter(line -> !line.startsWith("{")).toList();
    Message answered =
        answers.isEmpty() ? null : Message.of("test.found.answers", String.join(", ", answers));
    return Stream.of(how, arguments, answered)
        .filter(Objects::nonNull)
        .reduce(Message::and)
        .orElse(null);
  }

  private @Nullable Message output() {
    OutputMarks marks = profile.output();
    if (marks == null) {
      return null;
    }
    Message prints =
        Message.of(
            profile.vm() != null ? "test.found.vm-prints" : "test.found.prints",
            UserText.quote(Regexes.example(marks.value())));
    if (marks.place().isFile()) {
      prints = Message.of("test.found.into", prints, marks.place().channel());
    }
    return prints.and(marks.stores() ? Message.of("test.found.stores") : null);
  }

  private @Nullable Message code() {
    CodeMarks marks = profile.code();
    if (marks == null) {
      return null;
    }
    Place place = marks.place();
    Message writes =
        place.isFile()
            ? Message.of("test.found.code-in", place.channel())
            : Message.of("test.found.code-printed");
    String machine = marks.machine();
    if (machine == null) {
      return writes;
    }
    return machine.startsWith("{")
        ? Message.of("test.found.for-own-machine", writes)
        : Message.of("test.found.for-machine", writes, machine);
  }

  private @Nullable Message errors() {
    return switch (profile.errors().usualEnd()) {
      case "0" -> null;
      case ErrorMarks.CRASH -> Message.of("test.found.always-crashes");
      case ErrorMarks.ENDLESS -> Message.of("test.found.never-ends");
      default -> Message.of("test.found.status", profile.errors().usualEnd());
    };
  }

  private Message spelling() {
    Spelling spelling = profile.spelling();
    List<String> examples = new ArrayList<>();
    for (Construct construct : Construct.values()) {
      String template = spelling.templates().get(construct);
      boolean isNews =
          construct == Construct.PRINT
              || construct == Construct.READ
              || !construct.ours().equals(template);
      if (template != null && isNews && !construct.isExtension()) {
        examples.add(exampleOf(template));
      }
    }
    boolean printsNames = spelling.uses(Construct.PRINT, "name");
    Message line =
        examples.isEmpty()
            ? Message.of("test.found.plain-spelling")
            : Message.of("test.found.writes", String.join(", ", examples));
    return line.and(printsNames ? Message.of("test.found.prints-names") : null)
        .and(
            spelling.letters() != Spelling.Letters.LOWER
                ? Message.of("test.found.capitals")
                : null);
  }

  private @Nullable Message extensions() {
    String examples =
        profile.spelling().templates().entrySet().stream()
            .filter(each -> each.getKey().isExtension() && !UNMENTIONED.contains(each.getKey()))
            .map(each -> exampleOf(each.getValue()))
            .collect(Collectors.joining(", "));
    return examples.isEmpty() ? null : Message.of("test.found.extensions", examples);
  }

  /** For example, {@code if {condition} then {statement} fi} gives "`if c then s fi`". */
  private static String exampleOf(String template) {
    String example =
        template
            .replaceAll("\\{(declarations|\\W+)}", "")
            .replaceAll("\\{(statements?|otherwise)}", "...")
            .replaceAll("\\{(left|right)}", "")
            .replaceAll("\\{(name|list|spare)}", "x")
            .replace("{condition}", "c")
            .replaceAll("\\{\\w+}", "n")
            .replaceAll("\\s+", " ")
            .replaceFirst(",$", "");
    return "`" + example.strip() + "`";
  }

  private @Nullable Message limits() {
    Limits limits = profile.limits();
    Limits usual = Limits.USUAL;
    return Stream.of(
            below(limits.number(), usual.number(), "test.found.number"),
            below(limits.name(), 32, "test.found.name"),
            below(limits.nesting(), usual.nesting(), "test.found.nesting"),
            below(limits.tokens(), usual.tokens(), "test.found.tokens"),
            below(limits.bits(), usual.bits(), "test.found.bits"))
        .filter(Objects::nonNull)
        .reduce(Message::and)
        .orElse(null);
  }

  private static @Nullable Message below(int limit, int usual, String key) {
    return limit < usual ? Message.of(key, limit) : null;
  }

  /** The parts of the core that the compiler lacks, and that the user has not excused. */
  public @Nullable Message lacking(Requirements requirements) {
    Spelling spelling = profile.spelling();
    List<String> parts = new ArrayList<>();
    for (Construct construct : Construct.values()) {
      boolean followsFromOther = !spelling.has(basisOf(construct));
      boolean isOutsideDialect =
          construct != Construct.NAME_CHECKS
              && requirements.statesDialect()
              && !requirements.habits().mayLack().contains(construct);
      if (!construct.isExtension()
          && !spelling.has(construct)
          && !followsFromOther
          && !isOutsideDialect
          && !requirements.excuses(construct)) {
        parts.add(nameOf(construct));
      }
    }
    if (spelling.uses(Construct.IF, Construct.SPARE)
        && !requirements.without().contains("lone-if")) {
      parts.add(Message.text("test.part.lone-if"));
    }
    return parts.isEmpty() ? null : Message.of("test.lacks", String.join(", ", parts));
  }

  /** What a construct cannot be asked about without. */
  private static Construct basisOf(Construct construct) {
    return switch (construct) {
      case CALL, HIDDEN_NAMES -> Construct.PROCEDURE;
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, ODD, EMPTY_STATEMENT ->
          Construct.IF;
      default -> Construct.PROGRAM;
    };
  }

  private String nameOf(Construct construct) {
    return switch (construct) {
      case PRINT -> Message.text("test.part.print");
      case READ -> Message.text("test.part.read");
      case CONSTANT -> Message.text("test.part.constants");
      case PROCEDURE -> Message.text("test.part.procedures");
      case MINUS_SIGN -> Message.text("test.part.unary", "`-`");
      case PLUS_SIGN -> Message.text("test.part.unary", "`+`");
      case EMPTY_STATEMENT -> Message.text("test.part.empty");
      case SEMICOLON_BEFORE_END -> Message.text("test.part.semicolon");
      case BLOCK_WITHOUT_BEGIN -> Message.text("test.part.bare-block");
      case HIDDEN_NAMES -> Message.text("test.part.hidden-names");
      case NAME_CHECKS -> Message.text("test.part.name-checks");
      default -> exampleOf(construct.ours());
    };
  }
}
