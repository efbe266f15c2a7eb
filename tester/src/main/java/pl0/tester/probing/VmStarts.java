package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import pl0.tester.profile.Place;
import pl0.tester.profile.Start;
import pl0.tester.profile.VmStart;
import pl0.tester.running.Transcript;

/** The ways in which a separate machine may get the code from its compiler, the likeliest first. */
final class VmStarts {
  private static final int MOST_PLACES = 5;

  private VmStarts() {}

  /** {@code compiled} is what the compiler made of {@link Samples#OUTPUT}. */
  static List<VmStart> after(Transcript compiled, Clues clues) {
    List<Place> places = placesOfCode(compiled, clues);
    List<String> input = List.of(Start.INPUT);
    List<VmStart> starts = new ArrayList<>();
    places.forEach(place -> starts.add(new VmStart(place, List.of(), input)));
    if (!clues.vmNamesCode()) {
      for (Place place : places) {
        starts.add(new VmStart(place, List.of(Start.CODE), input));
        starts.add(new VmStart(place, List.of(), List.of(Start.CODE, Start.INPUT)));
        starts.add(new VmStart(place, List.of(), List.of(Start.TEXT, Start.INPUT)));
      }
    }
    return starts;
  }

  /**
   * Files that we can read as code come first, then all else, and then listings among other text.
   */
  private static List<Place> placesOfCode(Transcript compiled, Clues clues) {
    List<String> channels =
        clues.codeChannel() != null ? List.of(clues.codeChannel()) : CodeProbe.filesFirst(compiled);
    List<Place> places = new ArrayList<>();
    CodeProbe.fitting(compiled, clues.codeChannel()).stream()
        .filter(marks -> marks.place().isWholeFile() && !marks.amongText())
        .forEach(marks -> places.add(marks.place()));
    channels.forEach(channel -> places.add(Place.allOf(channel)));
    channels.forEach(
        channel -> places.addAll(CodeProbe.listingsIn(channel, compiled.text(channel))));
    return places.stream().distinct().limit(MOST_PLACES).toList();
  }
}
