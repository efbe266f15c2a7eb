package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.TestFiles.write;
import static pl0.base.testing.Wire.each;
import static pl0.base.testing.Wire.text;
import static pl0.cli.Pl0.inProcess;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifTest {
  @Test
  void theLogFitsTheOfficialSchemaAndHasWhatGithubNeeds(@TempDir Path folder) {
    write(folder.resolve("my a.pl0"), "var x; begin ! y } end.");
    write(folder.resolve("b.pl0"), "var x; ! 1.");
    String log = inProcess("", "check", "--format", "sarif", folder).out();
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    assertThat(schema.validate(log, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(log.replace("startLine", "firstLine"), InputFormat.JSON))
        .isNotEmpty();

    JsonElement json = JsonParser.parseString(log);
    assertThat(text(json, "$schema")).endsWith("sarif-schema-2.1.0.json");
    for (String part : List.of("shortDescription.text", "fullDescription.text", "help.text")) {
      assertThat(each(json, "runs.0.tool.driver.rules", part)).hasSize(3).doesNotContain("");
    }
    assertThat(each(json, "runs.0.results", "message.text"))
        .anyMatch(message -> message.startsWith("`}}` is not"));
  }
}
