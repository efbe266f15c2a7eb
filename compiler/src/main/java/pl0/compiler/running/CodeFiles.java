package pl0.compiler.running;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pl0.base.language.CodeFormat;
import pl0.base.language.InputFile;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.running.Program;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.vm.cl0.Cl0Program;
import pl0.vm.machines.ListingReader;

/** The compiled files of PL/0's machines. */
public enum CodeFiles implements CodeFormat {
  PCODE {
    @Override
    public List<String> endings() {
      return List.of(".pcode", ".cod");
    }

    @Override
    public CodeSnapshot analyse(SourceText source, Configuration configuration) {
      return CodeSnapshot.ofPcode(source, configuration);
    }

    @Override
    public CodeSnapshot check(
        InputFile file, Configuration configuration, Consumer<Message> onGuess) {
      CodeSnapshot snapshot =
          analyse(SourceText.of(file.readings(null).get(0).text()), configuration);
      Message guess = snapshot.guess();
      if (guess != null) {
        onGuess.accept(Message.of("base.about-file", file.name(), guess));
      }
      return snapshot;
    }

    @Override
    public Program read(InputFile file, Configuration configuration, Consumer<Message> onGuess) {
      // A refusal says all that the guess would.
      List<Message> guesses = new ArrayList<>();
      Program program = check(file, configuration, guesses::add).program(file.name());
      guesses.forEach(onGuess);
      return program;
    }

    @Override
    public boolean resembles(String text) {
      return ListingReader.resembles(text);
    }

    @Override
    public boolean recognises(String text) {
      return resembles(text)
          && !analyse(SourceText.of(text), Configuration.DEFAULT).fitting().isEmpty();
    }
  },
  CL0 {
    @Override
    public List<String> endings() {
      return List.of(".cl0");
    }

    /** An editor cannot hold its bytes as text, so there is nothing to say. */
    @Override
    public Snapshot analyse(SourceText source, Configuration configuration) {
      return CodeSnapshot.ofListing(source, List.of());
    }

    @Override
    public Snapshot check(InputFile file, Configuration configuration, Consumer<Message> onGuess) {
      Cl0Program program = Cl0Program.read(file.bytes());
      Cl0Listing listing = Cl0Listing.of(program.file());
      return CodeSnapshot.ofListing(
          listing.text(), program.errors().stream().map(listing::diagnosticOf).toList());
    }

    @Override
    public Program read(InputFile file, Configuration configuration, Consumer<Message> onGuess) {
      return Cl0Executable.checked(file.name(), Cl0Program.read(file.bytes()));
    }
  }
}
