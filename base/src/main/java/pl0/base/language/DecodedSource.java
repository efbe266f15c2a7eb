package pl0.base.language;

import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.messages.Message;

/**
 * A source file, decoded and analysed.
 *
 * @param doubt what to tell the user if another encoding gives another program
 * @param hasClearStructure false if it is even open where its comments end, so that a rewrite could
 *     damage it
 */
public record DecodedSource(
    TextFile file, Snapshot snapshot, @Nullable Message doubt, boolean hasClearStructure) {}
