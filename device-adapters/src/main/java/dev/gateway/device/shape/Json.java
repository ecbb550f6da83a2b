package dev.gateway.device.shape;

import dev.gateway.promise.Internal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The one JSON dialect of the API, the journal and the database. */
@Internal
public final class Json {
  public static final int MAX_DEPTH = 64;

  public static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .build();

  private Json() {}

  public static JsonNode tree(@Nullable Object value) {
    // Through text, so that the tree equals the one read back from disk (1L and 1 differ as nodes).
    return MAPPER.readTree(MAPPER.writeValueAsBytes(value));
  }

  public static String text(Object value) {
    return MAPPER.writeValueAsString(value);
  }

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** The name under which an enum constant appears in JSON. */
  public static String name(Enum<?> constant) {
    return MAPPER.convertValue(constant, String.class);
  }
}
