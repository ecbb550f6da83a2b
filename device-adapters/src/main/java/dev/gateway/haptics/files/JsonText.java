package dev.gateway.haptics.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import java.nio.charset.Charset;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** JSON as editors save it and as games' own parsers let it pass. */
final class JsonText {
  /** A tree takes many times the memory of its text. */
  private static final int MAX_TOKENS = 3_000_000;

  private static final JsonMapper MAPPER =
      new JsonMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(Json.MAX_DEPTH)
                      .maxTokenCount(Json.tokensThatFit(MAX_TOKENS))
                      .build())
              .build());

  private JsonText() {}

  /** Bytes of a legacy code page become U+FFFD, which matters only in an event's key. */
  static String decode(byte[] bytes, int maxBytes) {
    if (bytes.length > maxBytes) {
      throw new InvalidInput("", "is larger than " + maxBytes + " bytes");
    }
    String text = new String(bytes, charset(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** JSON starts with an ASCII character, so UTF-16 shows even without its mark. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
      return UTF_16BE;
    }
    return bytes[1] == 0 || bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_8;
  }

  static JsonNode parse(String text) {
    if (text.isBlank()) {
      throw new InvalidInput("", "is empty; send the file's content");
    }
    try (JsonParser parser = MAPPER.createParser(text)) {
      try {
        return MAPPER.readValue(parser, JsonNode.class);
      } catch (StreamConstraintsException e) {
        throw new InvalidInput(
            "", "nests too deep, or holds too many or too long values for this heap");
      } catch (JacksonException e) {
        TokenStreamLocation at = parser.currentLocation();
        String fault = at.getCharOffset() >= text.length() ? "breaks off" : "is not valid JSON";
        // In Shift JIS, the second byte of a character may be a backslash.
        String cure = text.contains("\uFFFD") ? "; the file is not UTF-8, so save it as that" : "";
        throw new InvalidInput(
            path(parser.streamReadContext()).replaceFirst("^\\.", ""),
            "%s at line %d, column %d%s".formatted(fault, at.getLineNr(), at.getColumnNr(), cure));
      }
    }
  }

  private static String path(TokenStreamContext at) {
    if (at.inRoot()) {
      return "";
    }
    String parent = path(at.getParent());
    if (at.inArray()) {
      return parent + "[" + at.getCurrentIndex() + "]";
    }
    return at.currentName() == null ? parent : parent + "." + at.currentName();
  }
}
