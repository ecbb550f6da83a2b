package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.Wire;
import dev.gateway.link.tcp.Sockets;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientHandshaker;
import io.netty.handler.codec.http.websocketx.WebSocketClientHandshakerFactory;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketVersion;
import io.netty.handler.ssl.SslContext;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A WebSocket client. It closes with the device's connection, and fails that when it breaks. */
public final class WebSocketLink {
  /** Takes whole messages on the event loop. If it throws, the connection ends. */
  public interface Receiver {
    void text(String message);

    /** Ignored unless overridden. The trace only counts these. */
    default void binary(byte[] message) {}

    /** A better reason than the link's own, from the server's answer to the handshake. */
    default Optional<DeviceError> refused(int status, String body) {
      return Optional.empty();
    }
  }

  private static final int MAX_RESPONSE = 64 << 10;
  private static final Duration GOODBYE = Duration.ofSeconds(1);

  private final DeviceContext context;
  private final Channel channel;
  private final Wire wire;
  private final DeviceError lost;

  private WebSocketLink(DeviceContext context, Channel channel, Wire wire, String address) {
    this.context = context;
    this.channel = channel;
    this.wire = wire;
    this.lost = Sockets.lost(address);
  }

  /**
   * Completes once the server has accepted. It sends no Origin and follows no redirect.
   *
   * @param target with a URL that has passed {@link HttpTarget#requireWebSocket}
   * @param headers for the request; the trace hides their values
   * @param maxMessageBytes a longer message ends the connection
   */
  public static Mono<WebSocketLink> open(
      DeviceContext context,
      HttpTarget target,
      Map<String, String> headers,
      int maxMessageBytes,
      Receiver receiver) {
    Mono<Optional<SslContext>> security =
        target.secure()
            ? Mono.fromCallable(() -> Optional.of(Tls.context(target.certificateSha256())))
                .subscribeOn(Schedulers.boundedElastic())
            : Mono.just(Optional.empty());
    return security
        .zipWhen(tls -> Sockets.connect(context, target.host(), target.port()))
        .flatMap(
            both -> {
              Channel channel = both.getT2();
              both.getT1()
                  .ifPresent(
                      tls ->
                          channel
                              .pipeline()
                              .addLast(
                                  tls.newHandler(channel.alloc(), target.host(), target.port())));
              return new WebSocketLink(
                      context, channel, context.wire("websocket"), target.address())
                  .upgrade(target, headers, maxMessageBytes, receiver);
            });
  }

  private Mono<WebSocketLink> upgrade(
      HttpTarget target, Map<String, String> headers, int maxMessageBytes, Receiver receiver) {
    HttpHeaders request = new DefaultHttpHeaders().set(HttpHeaderNames.HOST, target.address());
    headers.forEach(request::set);
    WebSocketClientHandshaker handshaker =
        WebSocketClientHandshakerFactory.newHandshaker(
            target.asciiUrl(),
            WebSocketVersion.V13,
            /* subprotocol= */ null,
            /* allowExtensions= */ false,
            request,
            maxMessageBytes,
            /* performMasking= */ true,
            /* allowMaskMismatch= */ false,
            /* forceCloseTimeoutMillis= */ -1,
            /* absoluteUpgradeUrl= */ false,
            /* generateOriginHeader= */ false);
    WebSocketReader reader =
        new WebSocketReader(context, target.address(), handshaker, wire, receiver);
    channel
        .pipeline()
        .addLast(
            new HttpClientCodec(),
            new HttpObjectAggregator(MAX_RESPONSE),
            new WebSocketFrameAggregator(maxMessageBytes),
            reader);
    StringBuilder traced = new StringBuilder("GET " + target.pathAndQuery() + " HTTP/1.1\r\n");
    headers.keySet().forEach(name -> traced.append(name).append(": ***\r\n"));
    wire.sent(traced.toString().getBytes(UTF_8));
    channel.config().setAutoRead(true);
    handshaker.handshake(channel);
    return reader.accepted().thenReturn(this);
  }

  /** Completes when the socket has taken it. Wait for that, or messages pile up in memory. */
  public Mono<Void> send(String text) {
    return Mono.create(
        sink -> {
          byte[] bytes = text.getBytes(UTF_8);
          wire.sent(bytes);
          channel
              .writeAndFlush(new TextWebSocketFrame(Unpooled.wrappedBuffer(bytes)))
              .addListener(
                  done -> {
                    if (done.isSuccess()) {
                      sink.success();
                    } else {
                      context.fail(lost);
                    }
                  });
        });
  }

  /** Stops reading the socket, or goes on. Messages that have been read still arrive. */
  public void pause(boolean paused) {
    channel.config().setAutoRead(!paused);
  }

  /**
   * For a last word: gives the server a moment to read all and close. Just closing could reset the
   * socket, and the server would lose what it has not read.
   */
  public Mono<Void> close() {
    return Mono.<Void>create(
            sink -> {
              channel.closeFuture().addListener(closed -> sink.success());
              channel.writeAndFlush(new CloseWebSocketFrame(WebSocketCloseStatus.NORMAL_CLOSURE));
            })
        .timeout(GOODBYE, Mono.empty(), context.scheduler());
  }
}
