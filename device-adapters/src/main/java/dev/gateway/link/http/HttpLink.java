package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.Wire;
import dev.gateway.link.Framer;
import dev.gateway.link.tcp.Sockets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.ssl.SslContext;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Fetches one URL of a device, on a new socket each time, logging in as the server asks. */
public final class HttpLink {
  private static final int MAX_FOLLOW_UPS = 5;

  private final DeviceContext context;
  private final HttpTarget target;
  private final Wire wire;
  private final Mono<SslContext> tls;
  private final Login login;
  private final @Nullable String token;
  private volatile boolean dialling;

  public HttpLink(DeviceContext context, HttpTarget target) {
    this(context, target, null);
  }

  /** Sends a bearer token with every request, in place of a login. */
  public HttpLink(DeviceContext context, HttpTarget target, @Nullable String token) {
    this.token = token;
    this.context = context;
    this.target = target;
    this.wire = context.wire("http");
    this.login = new Login(target);
    this.tls =
        Mono.fromCallable(() -> Tls.context(target.certificateSha256()))
            .subscribeOn(Schedulers.boundedElastic())
            .cache();
  }

  /**
   * The messages in the body, on the device's event loop, until the response ends. There is no
   * back-pressure: a subscriber that falls behind gets the latest message. Cancelling closes the
   * socket.
   *
   * @param framers gives the framer for a response, from its Content-Type
   */
  public <M> Flux<M> get(Function<String, Framer<M>> framers) {
    return get(target, framers, 0, false);
  }

  /** Whether the latest request has got no socket, for telling an absent host from a slow one. */
  public boolean isDialling() {
    return dialling;
  }

  private <M> Flux<M> get(
      HttpTarget from, Function<String, Framer<M>> framers, int followUps, boolean challenged) {
    return exchange(from, framers)
        .onErrorResume(
            ResponseReader.Declined.class,
            declined -> {
              HttpResponse head = declined.head;
              int status = head.status().code();
              if (followUps < MAX_FOLLOW_UPS && status == 401 && !challenged && token == null) {
                login.challenged(head.headers().getAll(HttpHeaderNames.WWW_AUTHENTICATE));
                return get(from, framers, followUps + 1, true);
              }
              String location = head.headers().get(HttpHeaderNames.LOCATION, "");
              if (followUps < MAX_FOLLOW_UPS && status / 100 == 3 && !location.isEmpty()) {
                return get(from.redirected(location), framers, followUps + 1, false);
              }
              throw refusal(status);
            });
  }

  private <M> Flux<M> exchange(HttpTarget from, Function<String, Framer<M>> framers) {
    Mono<Optional<SslContext>> security =
        from.secure() ? tls.map(Optional::of) : Mono.just(Optional.empty());
    return security.flatMapMany(
        ssl ->
            Sockets.connect(context, from.host(), from.port())
                .doFirst(() -> dialling = true)
                .doOnNext(channel -> dialling = false)
                .flatMapMany(
                    channel ->
                        Flux.create(
                            sink -> {
                              sink.onCancel(channel::close);
                              ChannelPipeline pipeline = channel.pipeline();
                              ssl.ifPresent(
                                  it ->
                                      pipeline.addLast(
                                          it.newHandler(
                                              channel.alloc(), from.host(), from.port())));
                              pipeline.addLast(
                                  new HeadRepair(wire, from.address()),
                                  HeadRepair.decoder(Integer.MAX_VALUE),
                                  new ResponseReader<>(wire, from.address(), framers, sink));
                              channel.config().setAutoRead(true);
                              channel.writeAndFlush(request(from));
                            },
                            FluxSink.OverflowStrategy.LATEST)));
  }

  private ByteBuf request(HttpTarget to) {
    String head =
        "GET "
            + to.pathAndQuery()
            + " HTTP/1.1\r\nHost: "
            + to.address()
            + "\r\nUser-Agent: device-gateway\r\nAccept: */*\r\nConnection: close\r\n";
    String authorization =
        token == null
            ? login.header("GET", to.pathAndQuery())
            : "Authorization: Bearer " + token + "\r\n";
    wire.sent((head + Login.masked(authorization) + "\r\n").getBytes(ISO_8859_1));
    return Unpooled.wrappedBuffer((head + authorization + "\r\n").getBytes(ISO_8859_1));
  }

  private DeviceError refusal(int status) {
    if (token != null) {
      return DeviceError.offline("http-error", target + " answered with HTTP status " + status);
    }
    if (login.isRefusedBy(status)) {
      return login.refusal();
    }
    return DeviceError.offline(
        "http-error", target + " answered with HTTP status " + status + "; check the URL's path");
  }
}
