package dev.gateway.service.web;

import static java.util.Objects.requireNonNull;

import dev.gateway.async.Allowance;
import dev.gateway.device.shape.Json;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.netty.util.AttributeKey;
import io.netty.util.ReferenceCountUtil;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import reactor.netty.NettyPipeline;

/**
 * Bounds what one connection holds before WebFlux sees a request: a head that is arriving, and
 * pipelined requests, which Reactor Netty queues without a limit. On the channel's event loop.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
final class HttpGuard extends ChannelDuplexHandler {
  private static final AttributeKey<HttpGuard> KEY = AttributeKey.valueOf(HttpGuard.class, "it");
  private static final Duration MAX_HEAD_ARRIVAL = Duration.ofSeconds(10);
  private static final int MAX_PIPELINED = 100;

  /** The memory of an ordinary head is bounded by the number of connections. */
  private static final int ORDINARY_HEAD = 4 << 10;

  /** The objects around a piece of a body. */
  private static final int PIECE = 128;

  /** A request that has not been answered. */
  private static final class Exchange {
    final Allowance.Claim body;
    long memory;

    Exchange(Allowance.Claim body, long memory) {
      this.body = body;
      this.memory = memory;
    }
  }

  private final Channel channel;
  private final Limits limits;
  private final Connections connections;
  private final Unsent.Meter unsent;
  private final Undecoded undecoded = new Undecoded(this::afterRead);
  private final Allowance.Claim heads;
  private final Deadline headArrival;
  private final Deadline bodyArrival;
  private final Deque<Exchange> exchanges = new ArrayDeque<>(2);
  private long memory;
  private boolean admitted;
  private boolean inBody;
  private boolean chunked;
  private boolean replying;
  private volatile boolean idle = true;
  private volatile long idleSince = System.nanoTime();

  private HttpGuard(Channel channel, Limits limits, Connections connections, Unsent.Meter unsent) {
    this.channel = channel;
    this.limits = limits;
    this.connections = connections;
    this.unsent = unsent;
    this.heads = limits.heads().claim();
    this.headArrival = new Deadline(channel, MAX_HEAD_ARRIVAL, () -> tooSlow("head"));
    this.bodyArrival = new Deadline(channel, Limits.MAX_ARRIVAL, () -> tooSlow("body"));
  }

  static HttpGuard install(
      Channel channel, Limits limits, Connections connections, Unsent.Meter unsent) {
    HttpGuard guard = new HttpGuard(channel, limits, connections, unsent);
    channel.attr(KEY).set(guard);
    channel
        .pipeline()
        .addFirst(unsent)
        .addBefore(NettyPipeline.HttpCodec, null, guard.undecoded)
        .addAfter(NettyPipeline.HttpCodec, null, guard);
    channel.closeFuture().addListener(closed -> guard.release());
    return guard;
  }

  static HttpGuard of(Channel channel) {
    return requireNonNull(channel.attr(KEY).get());
  }

  /** For a body that is read into memory. It lasts until the reply, and starts its time limit. */
  Allowance.Claim claimForBody() {
    if (inBody && exchanges.size() == 1) {
      bodyArrival.start();
    }
    Exchange current = exchanges.peek();
    if (current == null) {
      throw Limits.busy();
    }
    return current.body;
  }

  /** From any thread; 0 unless it waits for a request. */
  long idleNanos(long now) {
    return idle && !unsent.isBehind() ? now - idleSince : 0;
  }

  /** From any thread. The task runs only if the connection stays, and so before it closes. */
  void closeIfIdle(Runnable ifItStays) {
    channel
        .eventLoop()
        .execute(
            () -> {
              if (idle) {
                channel.close();
              } else if (channel.isOpen()) {
                ifItStays.run();
              }
            });
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request && !undecoded.isDiscarding()) {
      begin(request);
    }
    if (message instanceof HttpContent piece) {
      count(piece);
    }
    if (undecoded.isDiscarding()) {
      ReferenceCountUtil.release(message);
    } else {
      context.fireChannelRead(message);
    }
  }

  private void begin(HttpRequest request) {
    HeadSize size = HeadSize.of(request);
    undecoded.decoded(size.wire());
    headArrival.stop();
    inBody = true;
    chunked = HttpUtil.isTransferEncodingChunked(request);
    boolean probe = !admitted && request.uri().matches("[^?]*/actuator/health(/\\w+)?");
    if (request.decoderResult().isFailure()) {
      refuse(malformed(request.decoderResult().cause()));
    } else if (!admitted && !probe && !connections.admit(this)) {
      refuse(
          new ApiError(
              HttpStatus.SERVICE_UNAVAILABLE,
              "too-many-connections",
              "All " + connections.limit() + " of gateway.limits.connections are in use"));
    } else if (exchanges.size() > MAX_PIPELINED || !hold(memory + size.memory())) {
      refuse(Limits.busy());
    } else {
      admitted |= !probe;
      idle = false;
      memory += size.memory();
      exchanges.add(new Exchange(limits.requests().claim(), size.memory()));
    }
  }

  private static ApiError malformed(Throwable cause) {
    if (cause instanceof TooLongHttpLineException) {
      return new ApiError(
          HttpStatus.URI_TOO_LONG,
          "uri-too-long",
          "The request line is longer than server.netty.max-initial-line-length");
    }
    if (cause instanceof TooLongHttpHeaderException) {
      return new ApiError(
          HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE,
          "headers-too-large",
          "The headers are larger than server.max-http-request-header-size");
    }
    return new ApiError(HttpStatus.BAD_REQUEST, "bad-request", "The request is not valid HTTP");
  }

  private void count(HttpContent piece) {
    int length = piece.content().readableBytes();
    undecoded.decoded(length + (chunked ? Integer.toHexString(length).length() + 4L : 0));
    if (exchanges.size() > 1) {
      exchanges.getLast().memory += length + PIECE;
      memory += length + PIECE;
    }
    if (piece instanceof LastHttpContent) {
      // Stray line breaks are no start of a request.
      undecoded.decoded(8);
      inBody = false;
      bodyArrival.stop();
    }
  }

  private void afterRead() {
    // Within a body, such bytes are trailers, which are held as headers are.
    if (!hold(memory + HeadSize.worstMemory(undecoded.bytes()))) {
      refuse(Limits.busy());
      channel.close();
    } else {
      timeNextHead();
    }
  }

  /** Not while a request is under way, since the connection may not be read then. */
  private void timeNextHead() {
    if (undecoded.bytes() > 0 && exchanges.isEmpty()) {
      headArrival.start();
    } else {
      headArrival.stop();
    }
  }

  /** No client needs half of all, and a claim beyond that would not be charged. */
  private boolean hold(long bytes) {
    return bytes < limits.heads().capacity() / 2
        && heads.resize(Math.max(0, bytes - ORDINARY_HEAD));
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (message instanceof HttpResponse response) {
      replying = response.status().code() >= HttpResponseStatus.OK.code();
      if (response.status().equals(HttpResponseStatus.SWITCHING_PROTOCOLS)) {
        context.write(message, promise);
        // The handshake's head stays in memory, and claimed, until the connection ends.
        context.pipeline().remove(undecoded).remove(this);
        return;
      }
    }
    if (replying && message instanceof LastHttpContent) {
      answered();
    }
    context.write(message, promise);
  }

  private void answered() {
    replying = false;
    bodyArrival.stop();
    Exchange done = exchanges.poll();
    if (done != null) {
      done.body.close();
      memory -= done.memory;
      hold(memory + HeadSize.worstMemory(undecoded.bytes()));
    }
    idleSince = System.nanoTime();
    idle = exchanges.isEmpty();
    timeNextHead();
  }

  private void tooSlow(String part) {
    exchanges.forEach(exchange -> exchange.body.close());
    exchanges.clear();
    refuse(
        new ApiError(
            HttpStatus.REQUEST_TIMEOUT,
            "request-timeout",
            "The request's " + part + " took too long to arrive"));
  }

  /** Behind a request that is still to be answered, a refusal would pass for its reply. */
  private void refuse(ApiError error) {
    undecoded.discardFromNow();
    ChannelHandlerContext context = channel.pipeline().context(this);
    if (context == null || replying || !exchanges.isEmpty()) {
      channel.close();
      return;
    }
    Problem problem = error.problem();
    byte[] body = Json.MAPPER.writeValueAsBytes(problem);
    var response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1,
            HttpResponseStatus.valueOf(problem.status()),
            Unpooled.wrappedBuffer(body));
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, MediaType.APPLICATION_PROBLEM_JSON_VALUE)
        .setInt(HttpHeaderNames.CONTENT_LENGTH, body.length)
        .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE);
    if (problem.status() == 429 || problem.status() == 503) {
      response.headers().setInt(HttpHeaderNames.RETRY_AFTER, error.retryAfterSeconds());
    }
    context.writeAndFlush(response);
    RawStream.endOutput(channel);
  }

  private void release() {
    heads.close();
    exchanges.forEach(exchange -> exchange.body.close());
    headArrival.cancel();
    bodyArrival.cancel();
  }
}
