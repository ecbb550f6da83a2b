package dev.gateway.clips;

import dev.gateway.device.GatewayService;
import dev.gateway.promise.Provided;
import java.nio.file.Path;
import reactor.core.publisher.Mono;

/** Where the gateway keeps what it copied from devices. */
@Provided
public interface ClipArchive extends GatewayService {
  /** A whole file on disk. Only read it. */
  @Provided
  record Kept(String id, String name, long size, String sha256, Path path) {}

  /** Copies one clip that a device offers by itself, and then calls {@link ClipSource#saved}. */
  Mono<Kept> keep(String device, Clip clip, ClipSource source);

  /** One of this device's recordings, or an error that says that there is none. */
  Mono<Kept> find(String device, String id);
}
