package dev.gateway.device;

import dev.gateway.promise.Internal;
import dev.gateway.promise.Provided;
import java.util.UUID;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * Whoever sent the command that is being handled.
 *
 * @param id the same for all commands of one client: a connection, or else a token
 * @param gone completes when its connection ends; never for one without, such as a REST client
 * @param revoked completes when the token of a client without a connection expires or is revoked
 */
@Provided
public record Caller(String id, Mono<Void> gone, Mono<Void> revoked) {
  @Internal public static final Caller LASTING = new Caller("gateway", Mono.never(), Mono.never());

  /** A client with a connection, unlike any other. */
  public Caller(Mono<Void> gone) {
    this("connection " + UUID.randomUUID(), gone, Mono.never());
  }

  /** A client that is known only by its token. */
  @Internal
  public static Caller withToken(String token, Mono<Void> revoked) {
    return new Caller("token " + token, Mono.never(), revoked);
  }

  /** For use within the chain that an action's handler returns. */
  public static Mono<Caller> current() {
    return Mono.deferContextual(view -> Mono.justOrEmpty(view.<Caller>getOrEmpty(Caller.class)))
        .defaultIfEmpty(LASTING);
  }

  @Internal
  public Context asContext() {
    return Context.of(Caller.class, this);
  }
}
