package pl0.lsp.protocol;

import java.util.function.Function;
import pl0.base.language.Snapshot;
import pl0.base.loading.ProgramLoader;
import pl0.lsp.features.EditorFeatures;

/** All that the server knows of any language: how to load its files, and its features. */
public record ServedLanguages(ProgramLoader loader, Function<Snapshot, EditorFeatures> features) {}
