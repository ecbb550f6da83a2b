package dev.gateway.service.web;

import dev.gateway.async.Allowance;
import dev.gateway.service.config.GatewayProperties;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * The totals that all clients share; docs/limits.md states them.
 *
 * @param heads bytes of request heads, which need no token and so are kept apart
 * @param requests bytes of bodies and messages, from their first byte to their reply
 * @param subscriptions a count of what WebSocket clients have open
 */
@Component
public record Limits(
    Allowance heads, Allowance requests, Allowance subscriptions, int messagesPerSecond) {

  /** A request that costs no more is taken from a client that has no other under way. */
  public static final int SMALL_REQUEST = 8 << 10;

  /** For a body or a message, from its first byte to its last. */
  static final Duration MAX_ARRIVAL = Duration.ofMinutes(2);

  @Autowired
  Limits(GatewayProperties properties) {
    this(
        Allowance.ofHeap(16),
        Allowance.ofHeap(8),
        new Allowance(properties.limits().subscriptions()),
        properties.limits().messagesPerSecond());
  }

  public static ApiError busy() {
    return new ApiError(
        HttpStatus.TOO_MANY_REQUESTS,
        "gateway-busy",
        "The memory for requests is full; try again shortly, or raise the gateway's -Xmx");
  }
}
