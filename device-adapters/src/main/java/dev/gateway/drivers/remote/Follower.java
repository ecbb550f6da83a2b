package dev.gateway.drivers.remote;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Json;
import dev.gateway.mount.Described;
import dev.gateway.mount.Mount;
import dev.gateway.mount.Mounts;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Follows the far device's description, status and events for the length of one connection. */
final class Follower {
  /** With this many events not yet on disk, the socket is not read. */
  private static final int MAX_UNWRITTEN = 1000;

  private static final Duration CATCH_UP_POLL = Duration.ofMillis(20);

  private final DeviceContext context;
  private final String device;
  private final Rpc rpc;
  private final Mount mount;
  private final Disposable.Swap refresh = Disposables.swap();
  private int subscription;
  private int unwritten;

  /** The last description holds the changes up to this event. */
  private long described;

  private boolean refreshing = true;
  private boolean stale;
  private boolean commandInFlight;
  private @Nullable DeviceError absence;

  Follower(DeviceContext context, RemoteSettings settings, Rpc rpc) {
    this.context = context;
    this.device = settings.device();
    this.rpc = rpc;
    this.mount = context.service(Mounts.class).of(context.deviceId());
    context.resources().add(refresh);
  }

  /** Takes what was missed, and only then fails if the far device is away. */
  Mono<Void> start() {
    return describe()
        .flatMap(
            after -> rpc.ask("subscribe", Json.object().put("device", device).put("after", after)))
        .doOnNext(result -> subscription = result.required("subscription").asInt())
        .then(catchUp())
        .onErrorMap(this::explain)
        .then(Mono.defer(() -> absence == null ? Mono.empty() : Mono.error(absence)));
  }

  private Mono<Long> describe() {
    return rpc.ask("describe", Json.object().put("device", device))
        .map(
            result -> {
              Described far = Json.MAPPER.treeToValue(result, Described.class);
              long cursor = mount.follow(far);
              rpc.limitRequests(far.maxMessageBytes());
              described = far.after();
              absence = absence(far.device().required("status"));
              return cursor;
            });
  }

  private Mono<Void> catchUp() {
    return probe()
        .filter(cursor -> cursor >= described)
        .repeatWhenEmpty(rounds -> rounds.delayElements(CATCH_UP_POLL, context.scheduler()))
        .doOnNext(
            cursor -> {
              mount.caughtUp();
              refreshing = false;
              if (stale) {
                refresh();
              }
            })
        .then();
  }

  /** Gives how far the far journal has been sent. */
  Mono<Long> probe() {
    return Mono.defer(() -> rpc.ask("cursor", Json.object().put("subscription", subscription)))
        .map(result -> result.required("after").asLong())
        .doOnNext(mount::reached)
        .onErrorMap(this::explain);
  }

  void event(JsonNode event) {
    String type = event.required("type").asString();
    JsonNode data = event.required("data");
    if (!event.hasNonNull("id")) {
      mount.telemetry(type, data);
      return;
    }
    long id = event.get("id").asLong();
    Instant time = Described.requireCalendarTime(Instant.parse(event.required("time").asString()));
    if (++unwritten == MAX_UNWRITTEN) {
      rpc.pause(true);
    }
    mount
        .event(id, time, type, data)
        .whenCompleteAsync((done, error) -> written(), context.eventLoop());
    if (id <= described) {
      return;
    }
    if (type.equals("status")) {
      absence = absence(data);
      leaveIfAbsent();
    } else if (type.equals("device") || type.equals("gap")) {
      refresh();
    }
  }

  private void written() {
    if (unwritten-- == MAX_UNWRITTEN) {
      rpc.pause(false);
    }
  }

  private void refresh() {
    stale = refreshing;
    if (!refreshing) {
      refreshing = true;
      refresh.replace(
          describe()
              .then(catchUp())
              .subscribe(
                  null,
                  error -> {
                    absence = DeviceError.from(explain(error));
                    refreshing = false;
                    leaveIfAbsent();
                  },
                  this::leaveIfAbsent));
    }
  }

  /** The far device's going must not overtake the outcome of the command that it cut short. */
  <T> Mono<T> staying(Mono<T> command) {
    return command
        .doFirst(() -> commandInFlight = true)
        .doFinally(
            signal -> {
              commandInFlight = false;
              leaveIfAbsent();
            });
  }

  private void leaveIfAbsent() {
    if (absence != null && !commandInFlight && !refreshing) {
      context.fail(absence);
    }
  }

  private @Nullable DeviceError absence(JsonNode status) {
    String who = device + " on " + rpc.address();
    return switch (status.required("state").asString()) {
      case "online" -> null;
      case "released" ->
          DeviceError.offline("far-released", who + " has been released; resume it there");
      default ->
          status.hasNonNull("reason")
              ? DeviceError.offline(
                  "far-offline", who + " is offline: " + status.get("reason").asString())
              : DeviceError.offline("far-connecting", who + " is still connecting");
    };
  }

  /** Why a far refusal, or a reply that cannot be read, ends the connection. */
  Throwable explain(Throwable error) {
    if (error instanceof Rpc.Refusal refusal) {
      String gateway = "The gateway at " + rpc.address();
      return switch (refusal.code()) {
        case "unknown-device" ->
            DeviceError.offline("far-unknown-device", gateway + " has no device " + device);
        case "forbidden" ->
            DeviceError.offline(
                "token-too-narrow", gateway + " refused the token: " + refusal.detail());
        case "device-released" ->
            DeviceError.offline("far-released", gateway + " says: " + refusal.detail());
        case "device-offline" ->
            DeviceError.offline("far-offline", gateway + " says: " + refusal.detail());
        case "" -> rpc.unintelligible();
        default -> DeviceError.offline("far-error", gateway + " says: " + refusal.detail());
      };
    }
    return error instanceof JacksonException || error instanceof IllegalArgumentException
        ? rpc.unintelligible()
        : error;
  }
}
