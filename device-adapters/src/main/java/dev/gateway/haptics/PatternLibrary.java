package dev.gateway.haptics;

import dev.gateway.device.DeviceError;
import dev.gateway.device.GatewayService;
import dev.gateway.promise.Provided;
import reactor.core.publisher.Mono;

/** The gateway's named patterns. */
@Provided
public interface PatternLibrary extends GatewayService {
  /**
   * Answers at once for a pattern in recent use, and otherwise on any thread. It fails with the
   * {@link DeviceError} {@code unknown-pattern}. An unchanged pattern is equal to itself.
   */
  Mono<LibraryPattern> get(String name);
}
