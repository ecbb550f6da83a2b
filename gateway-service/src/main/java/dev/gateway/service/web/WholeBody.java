package dev.gateway.service.web;

import static java.util.Objects.requireNonNull;

import dev.gateway.async.Allowance;
import io.netty.channel.Channel;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToLongFunction;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.netty.http.server.HttpServerRequest;

/**
 * Reads a body into memory, within its own limit and the total for all requests. Each piece is
 * copied, since even one of a single byte would keep a whole buffer.
 */
public final class WholeBody {
  private final Allowance.Claim claim;
  private final int maxBytes;
  private final long announced;
  private byte[] bytes = new byte[0];
  private int size;

  private WholeBody(Allowance.Claim claim, int maxBytes, long announced) {
    this.claim = claim;
    this.maxBytes = maxBytes;
    this.announced = announced;
    requireAllowed(announced);
  }

  /**
   * Gives the body as it came.
   *
   * @param memory how many bytes it will take until the reply, once it is parsed
   */
  public static Mono<byte[]> read(
      ServerHttpRequest request, int maxBytes, ToLongFunction<byte[]> memory) {
    AtomicReference<Channel> found = new AtomicReference<>();
    ServerHttpRequestDecorator.<HttpServerRequest>getNativeRequest(request)
        .withConnection(connection -> found.set(connection.channel()));
    Channel channel = requireNonNull(found.get());
    long announced = request.getHeaders().getContentLength();
    Mono<byte[]> whole =
        Mono.defer(
            () -> {
              var body = new WholeBody(HttpGuard.of(channel).claimForBody(), maxBytes, announced);
              return request
                  .getBody()
                  .map(body::add)
                  .then(Mono.fromSupplier(() -> body.finish(memory)));
            });
    return channel.eventLoop().inEventLoop()
        ? whole
        : whole.subscribeOn(Schedulers.fromExecutor(channel.eventLoop()));
  }

  /** Releases the piece, so it must not travel on. Gives the size so far. */
  private int add(DataBuffer piece) {
    try {
      int length = piece.readableByteCount();
      requireAllowed((long) size + length);
      if (size + length > bytes.length) {
        // Only as the bytes arrive, or headers alone could take all the room.
        long ahead = Math.min(2L * bytes.length, announced < 0 ? maxBytes : announced);
        int capacity = (int) Math.max(size + length, ahead);
        hold(capacity);
        bytes = Arrays.copyOf(bytes, capacity);
      }
      piece.read(bytes, size, length);
      size += length;
      return size;
    } finally {
      DataBufferUtils.release(piece);
    }
  }

  private byte[] finish(ToLongFunction<byte[]> memory) {
    byte[] whole = size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    bytes = whole;
    hold(memory.applyAsLong(whole));
    return whole;
  }

  private void hold(long memory) {
    if (memory <= Limits.SMALL_REQUEST) {
      claim.force(memory);
    } else if (!claim.resize(memory)) {
      throw Limits.busy();
    }
  }

  private void requireAllowed(long length) {
    if (length > maxBytes) {
      throw new ApiError(
          HttpStatus.CONTENT_TOO_LARGE,
          "body-too-large",
          "The body is larger than " + maxBytes + " bytes");
    }
  }
}
