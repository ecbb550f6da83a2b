package dev.gateway.device;

import dev.gateway.promise.Provided;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** What the core offers to the links of one connection. A driver seldom needs it. */
@Provided
public interface LinkContext {

  /**
   * Suspends the core's time-out during a step that keeps its own, such as joining a network. The
   * time-out starts afresh after it.
   */
  <T> Mono<T> untimed(Mono<T> step);

  /** Asks the operator, through the device's status, for the digits that the device shows. */
  Mono<String> askPin();

  /** Tells that an address in the settings has been replaced for good. */
  void moved(String from, String to);

  /** The interface that sockets must be bound to, if the device has a Wi-Fi network of its own. */
  Optional<String> networkInterface();

  /** Binds this connection's later sockets, for a driver that joins a network by itself. */
  void bindTo(String networkInterface);
}
