package org.plumbline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;

/** The published schema of {@code audit.json}. */
public final class AuditSchema {

  private AuditSchema() {}

  /** The schema allows fields that it does not name, for later releases. Here it may not. */
  public static void assertValid(Path outputFolder) {
    JsonNode published = Json.read(Path.of("docs/audit.schema.json"));
    forbidUnnamedFields(published);
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(published);

    assertThat(schema.validate(Json.read(outputFolder.resolve("audit.json")))).isEmpty();
  }

  private static void forbidUnnamedFields(JsonNode schema) {
    if (schema.path("type").asText().equals("object") && schema.has("properties")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
    schema.forEach(AuditSchema::forbidUnnamedFields);
  }
}
