package pl0.lsp.protocol;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleDescriptor;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.jspecify.annotations.Nullable;
import pl0.base.DeepStack;
import pl0.base.language.Language;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.protocol.MessageReader;
import pl0.protocol.ProtocolLog;

/** Connects the language server to a pair of streams, and keeps it until its client is gone. */
public final class LanguageServerProcess {
  private LanguageServerProcess() {}

  public static String version() {
    String version = LanguageServerProcess.class.getPackage().getImplementationVersion();
    // In the runtime that we ship, the jar has become a module.
    ModuleDescriptor module = LanguageServerProcess.class.getModule().getDescriptor();
    return module != null
        ? module.rawVersion().orElseThrow()
        : version != null ? version : Message.text("lsp.unknown-version");
  }

  /**
   * Returns the exit status, after {@code exit}, the end of input, or the death of the client's
   * process.
   */
  public static int serve(
      InputStream in, OutputStream out, @Nullable Long clientProcessId, ServedLanguages languages) {
    ProtocolLog.install();
    DeepStack.newThread(new WarmUp(languages.loader()), "lsp-warm-up").start();
    Session session = new Session();
    Routes routes = Handlers.routes(session, languages);
    MessageJsonHandler json = new MessageJsonHandler(routes.methods());
    MessageConsumer writer = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    RemoteEndpoint endpoint = new RemoteEndpoint(writer, routes, Session::describeFailure);
    json.setMethodProvider(endpoint);
    session.connect(new Client(endpoint));
    if (clientProcessId != null) {
      session.endWith(clientProcessId);
    }
    DeepStack.newThread(
            () -> {
              new MessageReader(in, json, endpoint, new BadMessages(writer, session))
                  .readAll(Runnable::run);
              session.end();
            },
            "lsp-reader")
        .start();
    return session.awaitEnd();
  }

  /** Loads what the first messages will need, on another core, while the connection is set up. */
  private record WarmUp(ProgramLoader loader) implements Runnable {
    @Override
    public void run() {

      Language language = loader.languageOf("");
      language.analyse(SourceText.of(language.sample()), Configuration.DEFAULT).diagnostics();
    }
  }
}
