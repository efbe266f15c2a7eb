package pl0.tester.probing;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl0.tester.process.Command;

/**
 * What the user's commands tell before anything is run.
 *
 * @param namesSource whether the compiler's command says where the source goes
 * @param codeChannel where the user has said that the code is; null if they have not
 * @param hasVm whether a second command runs the code
 * @param vmNamesCode whether that command says where the code goes
 * @param fileNames those under which the compiler might look for its source, given what it says
 *     when it is started
 */
public record Clues(
    Stage stage,
    boolean namesSource,
    @Nullable String codeChannel,
    boolean hasVm,
    boolean vmNamesCode,
    Function<String, List<String>> fileNames) {

  public static Clues of(Stage stage, Command compiler, @Nullable Command vm) {
    return new Clues(
        stage,
        compiler.mentions(Command.SOURCE),
        compiler.mentions(Command.CODE) ? Command.CODE : compiler.outputFile(),
        vm != null,
        vm != null && vm.mentions(Command.CODE),
        greeting -> FileNames.around(compiler, greeting));
  }

  /** Such a command is complete as it stands, so no argument is added to it. */
  boolean hasPlaceholder() {
    return namesSource || Command.CODE.equals(codeChannel);
  }
}
