package dev.gateway.service.web;

import dev.gateway.service.config.GatewayProperties;
import io.netty.channel.Channel;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.stereotype.Component;
import reactor.netty.http.server.HttpServer;

/** Counts the API's connections. At the limit an idle one makes room, or the new one is refused. */
@Component
final class Connections implements NettyServerCustomizer {
  /** Accepted beyond the limit, to hear their refusal or to ask for the gateway's health. */
  private static final int SPARE = 256;

  /** One that has only just connected, or been answered, is about to send. */
  private static final long MIN_IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Set<HttpGuard> open = ConcurrentHashMap.newKeySet();
  private final AtomicInteger sockets = new AtomicInteger();
  private final Unsent unsent = new Unsent(Runtime.getRuntime().maxMemory() / 4);
  private final Limits limits;
  private final int limit;

  Connections(Limits limits, GatewayProperties properties) {
    this.limits = limits;
    this.limit = properties.limits().connections();
  }

  @Override
  public HttpServer apply(HttpServer server) {
    return server.doOnChannelInit((observer, channel, address) -> accept(channel));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  private void accept(Channel channel) {
    makeRoom();
    if (sockets.incrementAndGet() - SPARE > limit) {
      sockets.decrementAndGet();
      channel.close();
      return;
    }
    HttpGuard guard = HttpGuard.install(channel, limits, this, unsent.meter(channel));
    open.add(guard);
    channel
        .closeFuture()
        .addListener(
            closed -> {
              open.remove(guard);
              sockets.decrementAndGet();
            });
  }

  private void makeRoom() {
    while (open.size() >= limit) {
      long now = System.nanoTime();
      Optional<HttpGuard> idlest =
          open.stream()
              .max(Comparator.comparingLong(guard -> guard.idleNanos(now)))
              .filter(guard -> guard.idleNanos(now) >= MIN_IDLE_NANOS);
      if (idlest.isEmpty()) {
        return;
      }
      open.remove(idlest.get());
      idlest.get().closeIfIdle(() -> open.add(idlest.get()));
    }
  }

  /** False for one too many, which then no longer counts. */
  synchronized boolean admit(HttpGuard guard) {
    return open.size() <= limit || !open.remove(guard);
  }

  int limit() {
    return limit;
  }
}
