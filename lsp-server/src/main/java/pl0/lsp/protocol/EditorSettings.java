package pl0.lsp.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.LanguageWishes;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.settings.JsonSettings;

/** The editor's {@code pl0} section, however the client delivers it. */
final class EditorSettings {
  private static final String SECTION = "pl0";

  private final Session session;
  private final OpenDocuments documents;
  private JsonObject initial = new JsonObject();
  private final ClientDeclaration client;
  private boolean showsHints;

  /** Counts deliveries, so that a slow answer cannot replace newer settings. */
  private int generation;

  EditorSettings(Session session, OpenDocuments documents, ClientDeclaration client) {
    this.client = client;
    this.session = session;
    this.documents = documents;
  }

  void initialize(@Nullable Object options) {
    JsonObject section = sectionIn(options);
    initial = section != null ? section : initial;
    apply(initial);
  }

  /** A notification without our section means that we must ask the client for it. */
  void changed(@Nullable Object settings) {
    JsonObject section = sectionIn(settings);
    if (section == null) {
      pull();
    } else {
      generation++;
      apply(section);
    }
  }

  boolean showsHints() {
    return showsHints;
  }

  void pull() {
    if (!client.answersConfigurationPulls()) {
      return;
    }
    int asked = ++generation;
    session
        .client()
        .askForSettings(SECTION, answer -> session.later(() -> received(answer, asked)));
  }

  private void received(@Nullable Object answer, int asked) {
    if (asked == generation) {
      apply(
          answer instanceof JsonArray answers
                  && !answers.isEmpty()
                  && answers.get(0) instanceof JsonObject section
              ? section
              : new JsonObject());
    }
  }

  /** Clients send null, lists, the section itself, or all their settings. */
  private static @Nullable JsonObject sectionIn(@Nullable Object settings) {
    if (!(settings instanceof JsonObject object)) {
      return null;
    }
    if (object.get(SECTION) instanceof JsonObject section) {
      return section;
    }
    return object.keySet().stream()
            .anyMatch(
                key ->
                    JsonSettings.KEYS.contains(key)
                        || key.equals("inlayHints")
                        || key.equals("language"))
        ? object
        : sectionIn(object.get("settings"));
  }

  private void speak(@Nullable String setting) {
    try {
      LanguageWishes.ofProcess().choose(setting, client.locale()).speak();
    } catch (UserError e) {
      speak(null);
      session.client().warn(Message.of("lsp.bad-settings", e.reason()));
    }
  }

  private void apply(JsonObject section) {
    JsonObject merged = initial.deepCopy();
    section.asMap().forEach(merged::add);
    boolean showedHints = showsHints;
    showsHints = new JsonPrimitive(true).equals(merged.get("inlayHints"));
    if (showsHints != showedHints && client.refreshesHints() && !documents.all().isEmpty()) {
      session.client().refreshInlayHints();
    }
    speak(merged.get("language") instanceof JsonPrimitive setting ? setting.getAsString() : null);
    try {
      documents.setEditorSettings(JsonSettings.read(merged, null, documents.loader()));
    } catch (UserError e) {
      session.client().warn(Message.of("lsp.bad-settings", e.reason()));
    }
  }
}
