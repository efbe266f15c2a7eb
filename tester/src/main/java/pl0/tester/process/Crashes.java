package pl0.tester.process;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;

/** Tells a crash from a refusal. Both end with a status other than 0, but only one is meant. */
public final class Crashes {
  /** A shell reports death by a signal as this plus the signal's number, which goes up to 31. */
  private static final int SIGNALLED = 128;

  /** The first hexadecimal digit of a Windows status such as 0xC0000005, an access violation. */
  private static final int WINDOWS_ERROR = 0xC;

  /** What each language prints when nobody catches an error. The group is the telling line. */
  private static final Pattern LAST_WORDS =
      Pattern.compile(
          """
          ^Traceback\\ \\(most\\ recent\\ call\\ last\\):(?:\\R\\h.*+)*+\\R(.+)  # Python
          | Exception\\ in\\ thread\\ "[^"]*"\\ (.+)                             # Java
          | ^(thread\\ '.*\\ panicked\\ at\\ .+)                                 # Rust
          | ^(panic:\\ .+)                                                       # Go
          | ^Unhandled\\ [Ee]xception[.:](.*)                                    # .NET
          | ^(\\w*Error\\b.*)(?=\\R\\h+at\\ .*:\\d+:\\d+)                        # Node
          | (ERROR:\\ AddressSanitizer.*)                                        # C, when checked
          """,
          Pattern.COMMENTS | Pattern.MULTILINE);

  private Crashes() {}

  /** How a process with this status and this text on stderr crashed. Null if it did not. */
  public static @Nullable Message causeOf(int status, String stderr) {
    if (status > SIGNALLED && status < SIGNALLED + 32) {
      return Message.of("test.crash.signal", status - SIGNALLED);
    } else if (status >>> 28 == WINDOWS_ERROR) {
      return Message.of("test.crash.windows", "0x%08X".formatted(status));
    }
    Matcher found = LAST_WORDS.matcher(stderr);
    if (status == 0 || !found.find()) {
      return null;
    }
    int group = 1;
    while (found.group(group) == null) {
      group++;
    }
    return Message.of("test.crash.uncaught", UserText.quote(found.group(group).strip()));
  }
}
