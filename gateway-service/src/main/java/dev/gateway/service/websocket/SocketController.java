package dev.gateway.service.websocket;

import dev.gateway.service.auth.Access;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.web.RawStream;
import dev.gateway.service.web.Shutdown;
import dev.gateway.service.web.SocketGuard;
import io.netty.channel.Channel;
import io.netty.handler.codec.TooLongFrameException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.reactive.socket.server.WebSocketService;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.reactive.socket.server.upgrade.ReactorNettyRequestUpgradeStrategy;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.WebsocketServerSpec;
import reactor.util.context.Context;

@RestController
@Tag(name = "websocket", description = "Commands, events and pictures on one connection")
final class SocketController {
  /** Past this many unanswered messages, the connection is not read. */
  private static final int MAX_UNANSWERED = 256;

  private static final CloseStatus TOKEN_ENDED =
      CloseStatus.POLICY_VIOLATION.withReason("The token has expired or been revoked");

  private static final CloseStatus TOO_LARGE =
      CloseStatus.TOO_BIG_TO_PROCESS.withReason("The message is larger than gateway.max-body-size");

  private final Client.Services services;
  private final Shutdown shutdown;
  private final Duration heartbeat;
  private final int maxBytes;
  private final WebSocketService handshake;

  SocketController(Client.Services services, Shutdown shutdown, GatewayProperties properties) {
    this.services = services;
    this.shutdown = shutdown;
    this.heartbeat = properties.events().heartbeat();
    this.maxBytes = (int) properties.maxBodySize().toBytes();
    this.handshake =
        new HandshakeWebSocketService(
            new ReactorNettyRequestUpgradeStrategy(
                () -> WebsocketServerSpec.builder().maxFramePayloadLength(maxBytes)));
  }

  @Operation(
      summary = "Open a WebSocket that speaks JSON-RPC 2.0",
      description =
          "Methods: subscribe, unsubscribe, cursor, invoke, set, leave, devices, describe, watch and unwatch.")
  @ApiResponse(responseCode = "101", description = "The connection is now a WebSocket")
  @GetMapping("/ws")
  Mono<Void> openWebSocket(@AuthenticationPrincipal Access access, ServerWebExchange exchange) {
    Channel channel = RawStream.channel(exchange.getResponse());
    return handshake
        .handleRequest(exchange, session -> serve(session, access, channel))
        // The session would keep the context, and with it the whole exchange.
        .contextWrite(context -> Context.empty());
  }

  private Mono<Void> serve(WebSocketSession session, Access access, Channel channel) {
    channel.pipeline().addBefore(NettyPipeline.ReactiveBridge, null, new Pongs());
    // Each close goes out before the messages are cancelled, which would close without a reason.
    Disposable ending =
        Mono.firstWithSignal(
                access.ended().thenReturn(TOKEN_ENDED),
                shutdown.begun().thenReturn(CloseStatus.GOING_AWAY))
            .subscribe(status -> close(session, channel, status));
    SocketGuard guard = SocketGuard.install(channel, services.limits(), maxBytes);
    Presence presence = new Presence(heartbeat);
    Flux<byte[]> messages =
        session
            .receive()
            .doOnNext(
                message -> {
                  presence.heard();
                  guard.taken(message.getPayload().readableByteCount());
                })
            .doOnError(TooLongFrameException.class, e -> close(session, channel, TOO_LARGE))
            .filter(
                message ->
                    message.getType() == WebSocketMessage.Type.TEXT
                        || message.getType() == WebSocketMessage.Type.BINARY)
            .map(SocketController::bytes)
            // What is left are faults of the client's framing and of its connection.
            .onErrorComplete();
    return Mono.using(
            () -> new Client(services, access, channel, heartbeat, presence),
            client ->
                messages.flatMap(message -> client.handle(message, guard), MAX_UNANSWERED).then(),
            Client::dispose)
        .doFinally(signal -> ending.dispose());
  }

  private static void close(WebSocketSession session, Channel channel, CloseStatus status) {
    RawStream.closeSoon(channel);
    session.close(status).onErrorComplete().subscribe();
  }

  private static byte[] bytes(WebSocketMessage message) {
    byte[] bytes = new byte[message.getPayload().readableByteCount()];
    message.getPayload().read(bytes);
    return bytes;
  }
}
