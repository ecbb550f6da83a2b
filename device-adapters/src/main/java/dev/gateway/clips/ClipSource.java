package dev.gateway.clips;

import dev.gateway.device.DeviceError;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A device's files, beside its command lane. Any thread may call it, and only with a clip that the
 * driver itself gave out, so no client's text reaches the device.
 *
 * <p>A {@link DeviceError} of the kind {@code REFUSED} or {@code NOT_FOUND} is about that one clip,
 * except that the code {@code unsupported} is about all. Any other means that a later try may work.
 * A source times out by itself when the device falls silent.
 */
public interface ClipSource {
  /**
   * A transfer that has begun.
   *
   * @param offset where its bytes start: the offset asked for, or 0 if the device cannot resume
   * @param size of the whole file, if the device tells
   * @param bytes honours demand, and completes only at the file's end. The caller subscribes to it
   *     once, and cancels to abort.
   */
  record Download(long offset, @Nullable Long size, Flux<byte[]> bytes) {}

  /** All types and directions that a device's clips can have. */
  record Words(Set<String> types, Set<String> directions) {}

  Mono<List<Clip>> list();

  /** With these, a sync that asks for another word is refused; without, it finds no clip. */
  default Optional<Words> words() {
    return Optional.empty();
  }

  /**
   * Whether a name stands for the same finished file for as long as it stays listed. A sync then
   * opens no clip just to see if it has grown or been replaced.
   */
  default boolean listsFinalFiles() {
    return false;
  }

  /** A JPEG; empty if the clip has none. */
  Mono<byte[]> thumbnail(Clip clip);

  Mono<Download> open(Clip clip, long offset);

  /** NMEA 0183 text, with anything else around the sentences; empty if the clip has none. */
  default Mono<byte[]> track(Clip clip) {
    return Mono.empty();
  }

  /** Called once the whole clip is on the gateway's disk, for a device that wants to know. */
  default Mono<Void> saved(Clip clip) {
    return Mono.empty();
  }
}
