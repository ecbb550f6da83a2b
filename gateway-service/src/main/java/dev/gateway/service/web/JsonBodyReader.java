package dev.gateway.service.web;

import dev.gateway.device.shape.Json;
import dev.gateway.device.shape.Shape;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads every JSON body by its {@link Shape}, whatever Content-Type the client gave. */
public final class JsonBodyReader implements HttpMessageReader<Object> {
  /** Names, values and brackets. A megabyte of the smallest would make a tree of thirty. */
  private static final int MAX_TOKENS = 50_000;

  private static final JsonMapper CLIENTS = Json.withMaxTokens(MAX_TOKENS);

  private final Map<Class<?>, Shape<?>> shapes = new ConcurrentHashMap<>();
  private final int maxBytes;

  JsonBodyReader(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Parses UTF-8 or UTF-16, with or without a byte-order mark. No bytes give a missing node. */
  public static JsonNode parse(byte[] bytes) {
    try {
      return CLIENTS.readTree(bytes);
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String where =
          at == null || at.getLineNr() < 1
              ? ""
              : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
      throw new ApiError(
          HttpStatus.BAD_REQUEST,
          "malformed-json",
          "The JSON is malformed" + where + ": " + cause(e));
    }
  }

  /** About how many bytes a request takes while it is handled, with its tree and a copy of that. */
  public static long memoryFor(byte[] json) {
    int nodes = 0;
    for (byte each : json) {
      nodes += each == ',' || each == '{' || each == '[' ? 1 : 0;
    }
    return 1024 + 4L * json.length + 192L * Math.min(nodes, MAX_TOKENS);
  }

  /** Jackson's own words name its internals, and quote text that may be a secret. */
  private static String cause(JacksonException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return message.startsWith("Token count")
          ? "it holds more than " + MAX_TOKENS + " names, values and brackets"
          : "it nests deeper than " + Json.MAX_DEPTH + " levels, or a name or number is too long";
    }
    if (message.contains("Invalid UTF-")) {
      return "it is not UTF-8; save it in that encoding";
    }
    if (message.startsWith("Unrecognized token")) {
      return "text must be in double quotes";
    }
    return message.startsWith("Trailing token")
        ? "something follows the value"
        : message.replaceAll(
            " \\((start marker|for \\w+ starting|not recognized).*|: enable .*", "");
  }

  @Override
  public List<MediaType> getReadableMediaTypes() {
    return List.of(MediaType.APPLICATION_JSON);
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return type.toClass().isRecord() || type.toClass() == JsonNode.class;
  }

  @Override
  public Flux<Object> read(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return readMono(type, message, hints).flux();
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return WholeBody.read((ServerHttpRequest) message, maxBytes, JsonBodyReader::memoryFor)
        .map(JsonBodyReader::parse)
        .map(
            json ->
                type.toClass() == JsonNode.class
                    ? json
                    : shapes
                        .computeIfAbsent(type.toClass(), Shape::of)
                        .read(json.isMissingNode() ? Json.object() : json));
  }

  /** Copies a buffer, and releases it. */
  public static byte[] drain(DataBuffer buffer) {
    byte[] bytes = new byte[buffer.readableByteCount()];
    buffer.read(bytes);
    DataBufferUtils.release(buffer);
    return bytes;
  }
}
