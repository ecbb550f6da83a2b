package dev.gateway.service.websocket;

import dev.gateway.async.Allowance;
import dev.gateway.device.Caller;
import dev.gateway.service.web.ApiError;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * Whether a client is still there, for effects that must not outlive it. A cut cable closes no
 * socket, so one that answers no pings counts as gone until it is heard again.
 */
public final class Presence {
  private static final Duration MIN_SILENCE = Duration.ofSeconds(10);
  private static final int MAX_GUESTS = 4096;

  /** One of several for whom the client speaks. */
  private record Guest(Caller caller, Sinks.Empty<Void> gone, Allowance total) {}

  private final long silenceNanos;
  private final Map<String, Guest> guests = new HashMap<>();
  private Sinks.Empty<Void> gone = Sinks.empty();
  private Caller caller = new Caller(gone.asMono());
  private long heardAt = System.nanoTime();

  public Presence(Duration heartbeat) {
    silenceNanos = Math.max(heartbeat.multipliedBy(2).toNanos(), MIN_SILENCE.toNanos());
  }

  public synchronized Caller caller() {
    return caller;
  }

  /** The client itself for null, or else one for whom it speaks, who goes with it at the latest. */
  synchronized Caller caller(@Nullable String name, Allowance total) {
    if (name == null) {
      return caller;
    }
    if (guests.size() >= MAX_GUESTS && !guests.containsKey(name)) {
      throw new ApiError(
          HttpStatus.TOO_MANY_REQUESTS,
          "too-many-callers",
          "A connection speaks for " + MAX_GUESTS + " callers at most; let some leave");
    }
    return guests
        .computeIfAbsent(
            name,
            absent -> {
              Holdings.take(total, 1);
              Sinks.Empty<Void> left = Sinks.empty();
              return new Guest(
                  new Caller(Mono.firstWithSignal(left.asMono(), gone.asMono())), left, total);
            })
        .caller();
  }

  /** Gives how many callers have left: one or none. */
  synchronized int leave(String name) {
    Guest guest = guests.remove(name);
    if (guest == null) {
      return 0;
    }
    guest.total().giveBack(1);
    guest.gone().tryEmitEmpty();
    return 1;
  }

  public synchronized void heard() {
    heardAt = System.nanoTime();
  }

  public synchronized void check() {
    if (System.nanoTime() - heardAt > silenceNanos) {
      end();
      gone = Sinks.empty();
      caller = new Caller(gone.asMono());
    }
  }

  public synchronized void end() {
    gone.tryEmitEmpty();
    guests.values().forEach(guest -> guest.total().giveBack(1));
    guests.clear();
  }
}
