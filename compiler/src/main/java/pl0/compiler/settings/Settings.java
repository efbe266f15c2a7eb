package pl0.compiler.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;

/**
 * The settings in force for one file.
 *
 * @param dialectSource where the dialect was chosen, in words for the user
 * @param features the dialect's, with the project's changes
 */
public record Settings(
    Dialect dialect, String dialectSource, Set<Feature> features, boolean wirthLimits) {
  /** With no output statement to use, a run prints every stored value, as Wirth's machine does. */
  public boolean tracesStores() {
    return Collections.disjoint(
        features,
        EnumSet.of(
            Feature.SYMBOL_IO,
            Feature.READ_WRITE,
            Feature.IN_OUT,
            Feature.LINE_IO,
            Feature.TYPED_IO));
  }
}
