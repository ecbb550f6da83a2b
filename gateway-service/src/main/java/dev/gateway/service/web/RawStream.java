package dev.gateway.service.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.netty.channel.Channel;
import io.netty.util.Attribute;
import io.netty.util.AttributeKey;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;

/**
 * An endless reply whose head goes through WebFlux and whose body is written to the Netty channel.
 * WebFlux queues ahead of a slow client and costs twice the CPU for each write.
 */
public final class RawStream {
  private static final Duration CLOSE_GRACE = Duration.ofSeconds(2);

  private static final AttributeKey<Mono<Void>> BODY =
      AttributeKey.valueOf(RawStream.class, "body");

  private RawStream() {}

  /**
   * Runs a stream's body once WebFlux has finished with the request. Its filters and their
   * operators would otherwise stay in memory for as long as the client does, at 20 kB for each.
   */
  static HttpHandler withBodies(HttpHandler webFlux) {
    return (request, response) -> {
      Attribute<Mono<Void>> body = channel(response).attr(BODY);
      return Mono.defer(() -> webFlux.handle(request, response))
          .then(Mono.defer(() -> requireNonNullElse(body.getAndSet(null), Mono.empty())));
    };
  }

  public static HttpServerResponse nativeResponse(ServerHttpResponse response) {
    return ServerHttpResponseDecorator.getNativeResponse(response);
  }

  public static Channel channel(ServerHttpResponse response) {
    AtomicReference<Channel> channel = new AtomicReference<>();
    nativeResponse(response).withConnection(connection -> channel.set(connection.channel()));
    return requireNonNull(channel.get());
  }

  /**
   * Sends the head and the opening bytes, and leaves the body to {@link #withBodies}.
   *
   * @param body writes to the channel until it completes or, as the client leaves, is cancelled
   */
  public static Mono<Void> open(
      ServerHttpResponse response,
      String contentType,
      byte[] opening,
      Function<Channel, Mono<Void>> body) {
    response.getHeaders().set(HttpHeaders.CONTENT_TYPE, contentType);
    // Asks nginx not to hold the stream back.
    response.getHeaders().set("X-Accel-Buffering", "no");
    nativeResponse(response).keepAlive(false);
    Channel channel = channel(response);
    Mono<DataBuffer> rest =
        Mono.fromRunnable(
            () ->
                channel
                    .attr(BODY)
                    .set(
                        Mono.defer(() -> body.apply(channel))
                            .doOnTerminate(() -> closeSoon(channel))));
    return response.writeAndFlushWith(
        Flux.just(Mono.just(response.bufferFactory().wrap(opening)), rest));
  }

  /** A client that has stopped reading would never take the last bytes of an orderly close. */
  public static void closeSoon(Channel channel) {
    channel
        .eventLoop()
        .schedule(() -> channel.close(), CLOSE_GRACE.toMillis(), TimeUnit.MILLISECONDS);
  }
}
