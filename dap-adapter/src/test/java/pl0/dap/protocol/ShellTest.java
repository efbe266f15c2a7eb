package pl0.dap.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.InOrder;
import pl0.base.language.CodeFormat;
import pl0.base.language.InputFile;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.Message;
import pl0.base.settings.SettingsLayer;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Debugger;
import pl0.dap.session.Frame;

/** The shell and the session between a mock client and a mock target: they need nothing of PL/0. */
class ShellTest {
  private final Client client = mock(Client.class);
  private final DebugTarget target = mock(DebugTarget.class);
  private final Frame frame = mock(Frame.class);
  private DebugSession session;

  @BeforeEach
  void launch(@TempDir Path folder) {
    Path path = TestFiles.write(folder.resolve("a.toy"), "one\ntwo");
    CodeFormat format = mock(CodeFormat.class);
    when(format.endings()).thenReturn(List.of(".toy"));
    Debuggee program = mock(Debuggee.class);
    when(program.file()).thenReturn(InputFile.read(path, SettingsLayer.NONE, SettingsLayer.NONE));
    when(program.source()).thenReturn(SourceText.of("one\ntwo"));
    when(program.addressCount()).thenReturn(2);
    when(program.statementAt(1)).thenReturn(new Span(4, 7));
    when(program.start(any(), any(), any())).thenReturn(target);
    when(target.exitStatus()).thenReturn(null);
    when(target.frames(anyInt(), anyInt())).thenReturn(List.of(frame));
    when(frame.address()).thenReturn(1);
    when(frame.name()).thenReturn("toy");
    session =
        new DebugSession(
            new DebuggeeLoader(
                new ProgramLoader(List.of(), List.of(format)), (file, unused) -> program));
    session.connect(client);
    session.launch(
        Launch.parse(
            Wire.json("{'program': %s}", path.toString()).getAsJsonObject(), kind -> List.of()));
    session.configurationDone();
  }

  @Test
  void aFailureStopsOnceAndThenEndsTheRun() {
    doThrow(new DebugTarget.Failed("thrown", Message.verbatim("it broke"), 4, 99))
        .when(target)
        .runToTrap(anyLong());
    session.work();
    verify(client)
        .stopped(
            argThat(
                stop -> stop.getReason().equals("exception") && stop.getText().equals("it broke")));
    StackFrame top =
        new StateRequests(session).stackTrace(new StackTraceArguments()).join().getStackFrames()[0];
    assertThat(top.getName() + ":" + top.getLine()).isEqualTo("toy:2");
    verify(client, never()).exited(any());

    session.move(Debugger::resume);
    session.work();
    InOrder events = inOrder(client);
    events
        .verify(client)
        .output(argThat(line -> line.getOutput().equals("a.toy:2: run-time error: it broke\n")));
    events.verify(client).exited(argThat(exit -> exit.getExitCode() == 99));
    events.verify(client).terminated(any());
  }

  @Test
  void aReadWaitsForWhatTheUserTypes() {
    doThrow(new DebugTarget.InputNeeded("name", false, null)).when(target).runToTrap(anyLong());
    session.work();
    verify(client)
        .inputNeeded(
            argThat(ask -> Wire.text(ask, "prompt").equals("Type a line of text for name")));
    new ControlRequests(session).input(Wire.json("{'text': 'Ada'}").getAsJsonObject()).join();
    verify(target).provideInput("Ada");
  }
}
