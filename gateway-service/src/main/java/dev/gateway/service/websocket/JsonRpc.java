package dev.gateway.service.websocket;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import dev.gateway.device.shape.Shape;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.service.web.Problem;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;
import tools.jackson.databind.util.RawValue;

/** The JSON-RPC 2.0 envelope: requests, notifications, batches and errors. */
final class JsonRpc {
  private static final int PARSE_ERROR = -32700;
  private static final int INVALID_REQUEST = -32600;
  private static final int METHOD_NOT_FOUND = -32601;
  private static final int INVALID_PARAMS = -32602;
  private static final int SERVER_ERROR = -32000;
  private static final int MAX_BATCH = 100;

  private final Map<String, Function<JsonNode, Mono<?>>> methods = new TreeMap<>();

  <P> JsonRpc method(String name, Shape<P> params, Function<P, Mono<?>> body) {
    methods.put(name, json -> body.apply(params.read(json)));
    return this;
  }

  /** The reply to one message; empty if it held only notifications. */
  Mono<JsonNode> answer(byte[] message, Room room) {
    JsonNode json;
    try {
      json = JsonBodyReader.parse(message);
    } catch (ApiError e) {
      return Mono.just(error(NullNode.getInstance(), PARSE_ERROR, Problem.of(e)));
    }
    if (!json.isArray()) {
      return call(json, room);
    }
    if (json.isEmpty() || json.size() > MAX_BATCH) {
      return Mono.just(
          invalid(NullNode.getInstance(), "A batch holds 1 to " + MAX_BATCH + " requests"));
    }
    return Flux.fromIterable(json)
        .flatMapSequential(request -> call(request, room).map(reply -> keep(reply, room)))
        .collectList()
        .filter(replies -> !replies.isEmpty())
        .map(replies -> Json.MAPPER.createArrayNode().addAll(replies));
  }

  /** As text, while the rest of its batch runs. */
  private static JsonNode keep(JsonNode reply, Room room) {
    String text = Json.text(reply);
    room.keepReply(text.length());
    return Json.MAPPER.getNodeFactory().rawValueNode(new RawValue(text));
  }

  private Mono<JsonNode> call(JsonNode request, Room room) {
    JsonNode id = request.path("id");
    boolean validId = id.isMissingNode() || id.isNull() || id.isString() || id.isNumber();
    if (!validId
        || !request.path("jsonrpc").equals(StringNode.valueOf("2.0"))
        || !request.path("method").isString()) {
      JsonNode known = validId && !id.isMissingNode() ? id : NullNode.getInstance();
      return Mono.just(
          invalid(
              known,
              "A request needs \"jsonrpc\":\"2.0\", a method, and text or a number as its id"));
    }
    return run(
            id,
            request.get("method").asString(),
            request.hasNonNull("params") ? request.get("params") : Json.object(),
            room)
        .filter(reply -> !id.isMissingNode());
  }

  private Mono<JsonNode> run(JsonNode id, String name, JsonNode params, Room room) {
    Function<JsonNode, Mono<?>> method = methods.get(name);
    if (method == null) {
      String detail = "The methods are " + String.join(", ", methods.keySet());
      return Mono.just(
          error(
              id,
              METHOD_NOT_FOUND,
              Problem.of(new ApiError(HttpStatus.NOT_FOUND, "unknown-method", detail))));
    }
    return Mono.defer(
            () -> {
              room.require();
              return method.apply(params);
            })
        .<JsonNode>map(result -> envelope(id).putPOJO("result", result))
        .onErrorResume(
            failure ->
                Mono.just(
                    error(
                        id,
                        failure instanceof InvalidInput ? INVALID_PARAMS : SERVER_ERROR,
                        Problem.of(failure))));
  }

  private static JsonNode invalid(JsonNode id, String detail) {
    return error(
        id,
        INVALID_REQUEST,
        Problem.of(new ApiError(HttpStatus.BAD_REQUEST, "invalid-request", detail)));
  }

  private static JsonNode error(JsonNode id, int code, Problem problem) {
    ObjectNode error = Json.object().put("code", code).put("message", problem.detail());
    return envelope(id).set("error", error.set("data", Json.tree(problem)));
  }

  private static ObjectNode envelope(JsonNode id) {
    return Json.object().put("jsonrpc", "2.0").set("id", id);
  }
}
