package dev.gateway.service.support;

import static org.awaitility.Awaitility.await;

import dev.gateway.device.shape.Json;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BinaryNode;

/** A JSON-RPC client on the JDK's WebSocket. */
public final class SocketClient implements WebSocket.Listener, AutoCloseable {
  /** Text messages as JSON, and binary ones as binary nodes, in order. */
  private final List<JsonNode> messages = new CopyOnWriteArrayList<>();

  private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
  private final StringBuilder partialText = new StringBuilder();
  private final CompletableFuture<Integer> closed = new CompletableFuture<>();
  private final AtomicInteger pings = new AtomicInteger();
  private final WebSocket socket;
  private int lastId;
  private volatile boolean silent;
  private volatile boolean stubborn;

  public SocketClient(Api api) {
    URI uri =
        URI.create(
            api.uri("/ws?access_token=" + api.token()).toString().replaceFirst("http", "ws"));
    socket = api.client().newWebSocketBuilder().buildAsync(uri, this).join();
  }

  public void send(String text) {
    socket.sendText(text.replace('\'', '"'), true).join();
  }

  public int request(String method, String params) {
    send("{'jsonrpc':'2.0','id':%d,'method':'%s','params':%s}".formatted(++lastId, method, params));
    return lastId;
  }

  public JsonNode call(String method, String params) {
    return reply(request(method, params));
  }

  public JsonNode reply(int id) {
    return awaitMessage(message -> message.path("id").asInt(-1) == id);
  }

  public JsonNode awaitMessage(Predicate<JsonNode> wanted) {
    return await()
        .until(() -> messages.stream().filter(wanted).findFirst(), Optional::isPresent)
        .orElseThrow();
  }

  public List<JsonNode> messages() {
    return List.copyOf(messages);
  }

  public List<JsonNode> events() {
    return messages.stream()
        .filter(message -> message.path("method").asString("").equals("event"))
        .map(message -> message.get("params"))
        .toList();
  }

  /** Reads nothing more after the next ping, and so answers no others, as if its cable were cut. */
  public void fallSilent() {
    silent = true;
  }

  /** Leaves a close frame unanswered, so that it can go on sending. */
  public void ignoreClose() {
    stubborn = true;
  }

  /** Closes with a handshake, where {@link #close} drops the connection. */
  public void sayGoodbye() {
    socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
  }

  public int pings() {
    return pings.get();
  }

  public int awaitCloseCode() {
    return closed.orTimeout(30, TimeUnit.SECONDS).join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket webSocket, CharSequence data, boolean last) {
    partialText.append(data);
    if (last) {
      messages.add(Json.MAPPER.readTree(partialText.toString()));
      partialText.setLength(0);
    }
    return WebSocket.Listener.super.onText(webSocket, data, last);
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket webSocket, ByteBuffer data, boolean last) {
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    partial.writeBytes(bytes);
    if (last) {
      messages.add(BinaryNode.valueOf(partial.toByteArray()));
      partial.reset();
    }
    return WebSocket.Listener.super.onBinary(webSocket, data, last);
  }

  @Override
  public CompletionStage<?> onPing(WebSocket webSocket, ByteBuffer message) {
    pings.incrementAndGet();
    return silent ? null : WebSocket.Listener.super.onPing(webSocket, message);
  }

  @Override
  public CompletionStage<?> onClose(WebSocket webSocket, int code, String reason) {
    closed.complete(code);
    return stubborn ? new CompletableFuture<>() : null;
  }

  @Override
  public void onError(WebSocket webSocket, Throwable error) {
    closed.completeExceptionally(error);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
