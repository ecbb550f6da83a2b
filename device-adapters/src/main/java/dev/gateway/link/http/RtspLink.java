package dev.gateway.link.http;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.Wire;
import dev.gateway.link.Deframer;
import dev.gateway.link.tcp.Sockets;
import dev.gateway.promise.Internal;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

/** One RTSP connection to a device, logging in as it asks. Use it on the device's event loop. */
@Internal
public final class RtspLink {
  /** Some cameras never answer a keep-alive. Beyond this many, the oldest is given up. */
  private static final int MAX_UNANSWERED = 16;

  private final DeviceContext context;
  private final HttpTarget target;
  private final Channel channel;
  private final Wire wire;
  private final Login login;
  private final NavigableMap<Integer, MonoSink<RtspMessage>> unanswered = new TreeMap<>();
  private final Sinks.Empty<Void> broken = Sinks.empty();
  private Consumer<byte[]> packets = packet -> {};
  private @Nullable RtspMessage teardown;
  private int sequence;

  private RtspLink(
      DeviceContext context, HttpTarget target, Channel channel, Optional<SslContext> tls) {
    this.context = context;
    this.target = target;
    this.channel = channel;
    this.wire = context.wire("rtsp");
    this.login = new Login(target);
    tls.ifPresent(
        it ->
            channel
                .pipeline()
                .addLast(it.newHandler(channel.alloc(), target.host(), target.port())));
    channel.pipeline().addLast(new Reader());
    channel.config().setAutoRead(true);
  }

  /** Holds a connection for as long as the work lasts, and fails the work if it breaks. */
  public static <T> Flux<T> using(
      DeviceContext context, HttpTarget target, Function<RtspLink, Publisher<T>> work) {
    if (!HttpTarget.isRtsp(target.url())) {
      return Flux.error(
          DeviceError.protocol("The stream's address is no rtsp:// or rtsps:// URL with a host"));
    }
    Mono<Optional<SslContext>> security =
        target.secure()
            ? Mono.fromCallable(() -> Optional.of(Tls.context(target.certificateSha256())))
                .subscribeOn(Schedulers.boundedElastic())
            : Mono.just(Optional.empty());
    return security.flatMapMany(
        tls ->
            Sockets.connect(context, target.host(), target.port())
                .flatMapMany(
                    channel ->
                        Flux.using(
                            () -> new RtspLink(context, target, channel, tls),
                            link -> link.whileOpen(work.apply(link)),
                            link -> context.eventLoop().execute(link::close))));
  }

  /** Not takeUntilOther, which leaves the work running when the other one fails. */
  private <T> Flux<T> whileOpen(Publisher<T> work) {
    return Flux.merge(1, Flux.from(work).materialize(), broken.asMono().materialize())
        .dematerialize();
  }

  /** The stream's URL as requests name it, which is without a login. */
  public String url() {
    String scheme = target.url().getScheme().toLowerCase(Locale.ROOT);
    return scheme + "://" + target.address() + target.pathAndQuery();
  }

  public InetAddress peer() {
    return ((InetSocketAddress) channel.remoteAddress()).getAddress();
  }

  /** Asks what the stream holds, which also tries the login and the path. */
  public Mono<RtspMessage> describe() {
    return ask(RtspMessage.request("DESCRIBE", url(), "Accept: application/sdp"))
        .doOnNext(this::requireSuccess)
        .timeout(
            context.replyTimeout(),
            Mono.error(() -> DeviceError.timeout(target + " does not answer RTSP requests")),
            context.scheduler());
  }

  /** Gives the reply, unless that refuses the login or redirects. */
  public Mono<RtspMessage> ask(RtspMessage request) {
    return exchange(request)
        .flatMap(
            reply -> {
              if (reply.status() != 401) {
                return Mono.just(reply);
              }
              login.challenged(reply.all("WWW-Authenticate"));
              return exchange(request);
            })
        .doOnNext(
            reply -> {
              if (login.isRefusedBy(reply.status())) {
                throw login.refusal();
              }
              if (reply.status() / 100 == 3) {
                throw DeviceError.offline(
                    "redirected", target + " redirects; set the final URL, shown in the trace");
              }
            });
  }

  /** Takes the interleaved packets, each with its four leading bytes. */
  public void onPacket(Consumer<byte[]> receiver) {
    packets = receiver;
  }

  /** Sends an interleaved packet, or drops it if the device is not reading. */
  public void send(byte[] packet) {
    if (channel.isWritable()) {
      channel.writeAndFlush(Unpooled.wrappedBuffer(packet));
    }
  }

  public void setReading(boolean on) {
    channel.config().setAutoRead(on);
  }

  private void requireSuccess(RtspMessage reply) {
    if (reply.status() != 200) {
      throw DeviceError.offline(
          "rtsp-error",
          target + " answered with RTSP status " + reply.status() + "; check the URL's path");
    }
  }

  private Mono<RtspMessage> exchange(RtspMessage request) {
    return Mono.create(
        sink -> {
          if (unanswered.size() == MAX_UNANSWERED) {
            unanswered.pollFirstEntry().getValue().success();
          }
          unanswered.put(sequence + 1, sink);
          write(request);
        });
  }

  private void write(RtspMessage request) {
    if (request.method().equals("PLAY")) {
      teardown =
          RtspMessage.request("TEARDOWN", request.uri(), "Session: " + request.header("Session"));
    }
    RtspMessage numbered =
        request.with("User-Agent", "device-gateway").with("CSeq", String.valueOf(++sequence));
    String authorization = login.header(request.method(), request.uri());
    wire.sent(numbered.bytes(Login.masked(authorization)));
    channel.writeAndFlush(Unpooled.wrappedBuffer(numbered.bytes(authorization)));
  }

  private void receive(RtspMessage message) {
    wire.received(message.bytes());
    String number = message.header("CSeq");
    Map.Entry<Integer, MonoSink<RtspMessage>> asked =
        number.matches("\\d{1,9}")
            ? unanswered.floorEntry(Integer.valueOf(number))
            : unanswered.lastEntry();
    if (message.isReply() && asked != null) {
      unanswered.remove(asked.getKey());
      asked.getValue().success(message);
    }
  }

  /** Without a TEARDOWN a camera goes on sending over UDP, and holds one of its few sessions. */
  private void close() {
    if (teardown != null && channel.isActive()) {
      write(teardown);
    }
    channel.close();
  }

  private final class Reader extends SimpleChannelInboundHandler<ByteBuf> {
    private final Deframer<RtspMessage> deframer =
        new Deframer<>(
            new RtspFramer(
                target.address(),
                packet -> {
                  wire.receivedUntraced(packet.length);
                  packets.accept(packet);
                }));

    @Override
    protected void channelRead0(ChannelHandlerContext handler, ByteBuf in) {
      try {
        deframer.feed(in, RtspLink.this::receive);
      } catch (DeviceError e) {
        wire.received(ByteBufUtil.getBytes(in, 0, in.writerIndex()));
        throw e;
      }
    }

    @Override
    public void channelInactive(ChannelHandlerContext handler) {
      broken.tryEmitError(Sockets.lost(target.address()));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext handler, Throwable cause) {
      if (cause instanceof SSLException || cause.getCause() instanceof SSLException) {
        broken.tryEmitError(Tls.explain(target.address(), cause));
      } else if (!(cause instanceof IOException)) {
        broken.tryEmitError(DeviceError.from(cause));
      }
      handler.close();
    }
  }
}
