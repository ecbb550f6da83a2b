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
  private static final int BYTES_PER_TOKEN = 64;

  public static final JsonMapper MAPPER = withMaxTokens(-1);

  private Json() {}

  /** The same dialect, for text whose tree must stay small; -1 sets no limit. */
  public static JsonMapper withMaxTokens(long maxTokens) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).maxTokenCount(maxTokens).build();
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
        .build();
  }

  /** The most tokens of a file, lowered so that its tree fits into a quarter of the heap. */
  public static long tokensThatFit(long wanted) {
    return Math.min(wanted, Runtime.getRuntime().maxMemory() / 4 / BYTES_PER_TOKEN);
  }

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
