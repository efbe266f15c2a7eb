package pl0.cli.commands;

import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;

/** Puts what the option parser refuses into words of ours. */
final class UsageErrors {
  private UsageErrors() {}

  static Message describe(CommandLine.ParameterException error) {
    if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
      return Message.of(
          unmatched.isUnknownOption() ? "cli.usage.unknown-option" : "cli.usage.surplus-argument",
          UserText.quote(unmatched.getUnmatched().get(0)));
    }
    if (error instanceof CommandLine.MissingParameterException missing
        && !missing.getMissing().isEmpty()) {
      ArgSpec first = missing.getMissing().get(0);
      return Message.of(
          first.isOption() ? "cli.usage.needs-value" : "cli.usage.missing", nameOf(first));
    }
    return error.getArgSpec() != null && error.getValue() != null
        ? Message.of(
            "cli.usage.bad-value", nameOf(error.getArgSpec()), UserText.quote(error.getValue()))
        : Message.of("cli.usage.wrong");
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
