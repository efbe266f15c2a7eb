package pl0.tester.probing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import pl0.compiler.dialect.Dialect;
import pl0.tester.spelling.Construct;

/**
 * Where a course's own language is narrower than our dialect of that name, which also opens the
 * programs of other terms. The courses stand in {@code habits.json}.
 *
 * @param writes the templates that the course insists on
 * @param lacks the parts of the core that it does not have
 * @param mayLack the parts that it has only in some terms
 */
record DialectHabits(Map<Construct, String> writes, Set<Construct> lacks, Set<Construct> mayLack) {
  static final DialectHabits NONE = new DialectHabits(Map.of(), Set.of(), Set.of());

  private static final JsonObject BY_DIALECT = read();

  private static JsonObject read() {
    try (InputStream in = requireNonNull(DialectHabits.class.getResourceAsStream("habits.json"))) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static DialectHabits of(Dialect dialect) {
    return BY_DIALECT.has(dialect.id())
        ? new Gson().fromJson(BY_DIALECT.get(dialect.id()), DialectHabits.class)
        : NONE;
  }
}
