package dev.gateway.link.http;

import dev.gateway.device.DeviceError;
import dev.gateway.promise.Provided;
import io.netty.handler.codec.http.HttpHeaders;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A response whose head has arrived. Subscribe to the body once, or call {@link #discard}.
 *
 * @param length of the body, if the server tells
 * @param body pieces of at most 64 KiB, read from the socket on demand. It fails if it ends short
 *     of its length or its last chunk; with neither, it ends where the server closes.
 */
@Provided
public record HttpReply(int status, HttpHeaders headers, @Nullable Long length, Flux<byte[]> body) {
  /** The whole body. One over the limit is refused as {@code reply-too-large}. */
  public Mono<byte[]> bytes(int limit) {
    return body.collect(
            ByteArrayOutputStream::new,
            (all, piece) -> {
              if (all.size() + piece.length > limit) {
                throw DeviceError.refused(
                    "reply-too-large", "The device sent a reply of more than " + limit + " bytes");
              }
              all.writeBytes(piece);
            })
        .map(ByteArrayOutputStream::toByteArray);
  }

  /** Closes the socket without reading the body. */
  public void discard() {
    body.take(0, false).onErrorComplete().subscribe();
  }
}
