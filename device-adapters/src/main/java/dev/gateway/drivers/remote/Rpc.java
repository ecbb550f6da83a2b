package dev.gateway.drivers.remote;

import static java.util.Objects.requireNonNull;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Json;
import dev.gateway.link.http.WebSocketLink;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** JSON-RPC with the far gateway. On the device's event loop only. */
final class Rpc implements WebSocketLink.Receiver {
  private static final int MAX_MESSAGE_BYTES = 16 << 20;

  /** Room for what surrounds a request's parameters. */
  private static final int ENVELOPE_BYTES = 100;

  /** The problem with which the far gateway answered a request. */
  static final class Refusal extends RuntimeException {
    final transient JsonNode problem;

    Refusal(JsonNode problem) {
      super(null, null, false, false);
      this.problem = problem;
    }

    String code() {
      return problem.path("code").asString("");
    }

    String detail() {
      return problem.path("detail").asString("");
    }
  }

  private final DeviceContext context;
  private final RemoteSettings settings;
  private final Map<Long, MonoSink<JsonNode>> waiting = new HashMap<>();
  private Consumer<JsonNode> onEvent = event -> {};
  private @Nullable WebSocketLink link;
  private long lastId;
  private long maxRequestBytes = Long.MAX_VALUE;

  Rpc(DeviceContext context, RemoteSettings settings) {
    this.context = context;
    this.settings = settings;
  }

  void onEvent(Consumer<JsonNode> events) {
    onEvent = events;
  }

  Mono<?> open() {
    Map<String, String> headers = Map.of("Authorization", "Bearer " + settings.token());
    return WebSocketLink.open(context, settings.socket(), headers, MAX_MESSAGE_BYTES, this)
        .doOnNext(opened -> link = opened);
  }

  String address() {
    return settings.socket().address();
  }

  /** The far gateway would close the socket on a longer request, at every attempt. */
  void limitRequests(long bytes) {
    maxRequestBytes = bytes;
  }

  boolean fits(ObjectNode params) {
    return Json.MAPPER.writeValueAsBytes(params).length + ENVELOPE_BYTES <= maxRequestBytes;
  }

  void pause(boolean paused) {
    requireNonNull(link).pause(paused);
  }

  /** For a request that is answered at once. */
  Mono<JsonNode> ask(String method, ObjectNode params) {
    return call(method, params)
        .timeout(
            context.replyTimeout(),
            Mono.error(
                () ->
                    DeviceError.timeout(
                        "The gateway at "
                            + address()
                            + " did not answer within "
                            + context.replyTimeout().toMillis()
                            + " ms")),
            context.scheduler());
  }

  /** Gives the result, or fails with a {@link Refusal}. */
  Mono<JsonNode> call(String method, ObjectNode params) {
    return Mono.create(
        sink -> {
          long id = ++lastId;
          waiting.put(id, sink);
          sink.onCancel(() -> waiting.remove(id));
          ObjectNode request =
              Json.object().put("jsonrpc", "2.0").put("id", id).put("method", method);
          requireNonNull(link).send(Json.text(request.set("params", params))).subscribe();
        });
  }

  @Override
  public void text(String text) {
    if (context.resources().isDisposed()) {
      return;
    }
    try {
      JsonNode message = Json.MAPPER.readTree(text);
      if (message.path("method").asString("").equals("event")) {
        onEvent.accept(message.required("params"));
      } else if (message.hasNonNull("id")) {
        answer(message);
      }
    } catch (JacksonException | DateTimeException e) {
      throw unintelligible();
    }
  }

  private void answer(JsonNode message) {
    MonoSink<JsonNode> asker = waiting.remove(message.get("id").asLong());
    if (asker == null) {
      return;
    }
    if (message.has("error")) {
      asker.error(new Refusal(message.at("/error/data")));
    } else {
      asker.success(message.required("result"));
    }
  }

  DeviceError unintelligible() {
    return DeviceError.protocol(address() + " does not answer as a gateway does; check the url");
  }

  @Override
  public Optional<DeviceError> refused(int status, String body) {
    if (status != 401 && status != 403) {
      return Optional.empty();
    }
    String why;
    try {
      why = Json.MAPPER.readTree(body).path("detail").asString("HTTP status " + status);
    } catch (JacksonException e) {
      why = "HTTP status " + status;
    }
    return Optional.of(
        DeviceError.offline(
            status == 401 ? "token-refused" : "token-too-narrow",
            "The gateway at " + address() + " refused the token: " + why));
  }
}
