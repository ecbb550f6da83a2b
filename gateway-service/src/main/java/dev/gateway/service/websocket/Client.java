package dev.gateway.service.websocket;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gateway.async.Allowance;
import dev.gateway.device.Caller;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import dev.gateway.device.shape.Shape;
import dev.gateway.service.auth.Access;
import dev.gateway.service.commands.CallOptions;
import dev.gateway.service.commands.Commands;
import dev.gateway.service.devices.Devices;
import dev.gateway.service.devices.MountedDevices;
import dev.gateway.service.events.EventFilter;
import dev.gateway.service.events.Feed;
import dev.gateway.service.events.Journal;
import dev.gateway.service.video.Broadcast;
import dev.gateway.service.video.Broadcasts;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.service.web.Limits;
import dev.gateway.service.web.SocketGuard;
import io.netty.channel.Channel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** One WebSocket connection: its methods, and the subscriptions and pictures that it has open. */
final class Client implements Disposable {
  private static final int MAX_STREAMS = 64;

  private static final Shape<Params.Subscribe> SUBSCRIBE = Shape.of(Params.Subscribe.class);
  private static final Shape<Params.Unsubscribe> UNSUBSCRIBE = Shape.of(Params.Unsubscribe.class);
  private static final Shape<Params.Invoke> INVOKE = Shape.of(Params.Invoke.class);
  private static final Shape<Params.SetProperty> SET = Shape.of(Params.SetProperty.class);
  private static final Shape<Params.ListDevices> DEVICES = Shape.of(Params.ListDevices.class);
  private static final Shape<Params.Watch> WATCH = Shape.of(Params.Watch.class);
  private static final Shape<Params.Unwatch> UNWATCH = Shape.of(Params.Unwatch.class);
  private static final Shape<Params.Describe> DESCRIBE = Shape.of(Params.Describe.class);
  private static final Shape<Params.Cursor> CURSOR = Shape.of(Params.Cursor.class);
  private static final Shape<Params.Leave> LEAVE = Shape.of(Params.Leave.class);

  /** What the methods call. */
  @Component
  record Services(
      Devices devices,
      Commands commands,
      Journal journal,
      Broadcasts broadcasts,
      MountedDevices mounts,
      Limits limits) {}

  private final Services services;
  private final Access access;
  private final Channel channel;
  private final SocketWriter writer;
  private final JsonRpc rpc;
  private final Presence presence;
  private final Future<?> heartbeat;
  private final Holdings holdings;
  private final AtomicInteger unanswered = new AtomicInteger();

  // On the channel's event loop only.
  private final Map<Integer, Feed> subscriptions = new HashMap<>();
  private final Map<String, Disposable> watches = new HashMap<>();
  private List<Runnable> afterReply = new ArrayList<>();
  private int lastSubscription;

  Client(Services services, Access access, Channel channel, Duration interval, Presence presence) {
    this.presence = presence;
    this.services = services;
    this.holdings = new Holdings(services.limits().subscriptions());
    this.access = access;
    this.channel = channel;
    this.writer = new SocketWriter(channel);
    long millis = interval.toMillis();
    this.heartbeat =
        channel.eventLoop().scheduleAtFixedRate(this::ping, millis, millis, TimeUnit.MILLISECONDS);
    this.rpc =
        new JsonRpc()
            .method("subscribe", SUBSCRIBE, this::subscribe)
            .method("unsubscribe", UNSUBSCRIBE, params -> end(subscriptions, params.subscription()))
            .method("invoke", INVOKE, this::invoke)
            .method("set", SET, this::set)
            .method(
                "devices",
                DEVICES,
                params ->
                    Mono.just(services.devices().list(access, params.limit(), params.after())))
            .method("describe", DESCRIBE, this::describe)
            .method("cursor", CURSOR, this::cursor)
            .method("leave", LEAVE, this::leave)
            .method("watch", WATCH, this::watch)
            .method("unwatch", UNWATCH, params -> end(watches, params.device()));
  }

  private void ping() {
    presence.check();
    writer.ping();
  }

  /** Keeps the message's memory claimed until it is answered. */
  Mono<Void> handle(byte[] message, SocketGuard guard) {
    long bytes = JsonBodyReader.memoryFor(message);
    Room room = new Room(services.limits().requests().claim());
    room.admit(bytes, unanswered.getAndIncrement() == 0 && bytes <= Limits.SMALL_REQUEST);
    if (room.isRefused() && bytes > Allowance.LARGE) {
      // Even to find its id, it would have to be parsed.
      guard.refuseAsBusy();
      return Mono.empty();
    }
    return answer(message, room)
        .doFinally(
            signal -> {
              room.close();
              unanswered.decrementAndGet();
            });
  }

  /** Methods start at once and in order. Streams that they open start after the reply. */
  private Mono<Void> answer(byte[] message, Room room) {
    List<Runnable> starts = new ArrayList<>();
    Mono<Void> handled =
        Mono.defer(
                () -> {
                  afterReply = starts;
                  return rpc.answer(message, room);
                })
            .flatMap(writer::reply)
            .doOnSuccess(done -> starts.forEach(Runnable::run));
    return channel.eventLoop().inEventLoop()
        ? handled
        : handled.subscribeOn(Schedulers.fromExecutor(channel.eventLoop()));
  }

  private Mono<?> subscribe(Params.Subscribe params) {
    requireRoom(subscriptions);
    List<String> devices = Params.names("device", params.device());
    List<String> types = Params.names("type", params.type());
    EventFilter filter = EventFilter.of(access, devices, types);
    long after = requireNonNullElse(Params.cursor(params.after()), services.journal().head());
    int number = lastSubscription + 1;
    holdings.add(number, Holdings.weightOf(devices, types));
    lastSubscription = number;
    Feed feed =
        new Feed(services.journal(), filter, after, channel, lines -> writer.events(number, lines));
    subscriptions.put(number, feed);
    afterReply.add(feed::start);
    return Mono.just(Json.object().put("subscription", number).put("after", after));
  }

  private Mono<?> cursor(Params.Cursor params) {
    Feed feed = subscriptions.get(params.subscription());
    if (feed == null) {
      throw new InvalidInput("subscription", "is not open on this connection");
    }
    return Mono.just(Json.object().put("after", feed.cursor()));
  }

  private Mono<?> describe(Params.Describe params) {
    return Mono.just(
        services.mounts().describe(access, services.devices().get(access, params.device())));
  }

  private Mono<?> invoke(Params.Invoke params) {
    var options =
        new CallOptions(
            params.queueFor(), params.idempotencyKey(), params.async(), caller(params.caller()));
    return services
        .commands()
        .invoke(access, params.device(), params.action(), params.input(), options);
  }

  private Mono<?> set(Params.SetProperty params) {
    var options =
        new CallOptions(
            params.queueFor(), params.idempotencyKey(), params.async(), caller(params.caller()));
    return services.commands().set(access, params.device(), params.name(), params.value(), options);
  }

  private Caller caller(@Nullable String name) {
    return presence.caller(name, services.limits().subscriptions());
  }

  private Mono<?> leave(Params.Leave params) {
    return Mono.just(Json.object().put("ended", presence.leave(params.caller())));
  }

  /** Watching a device again changes its rate. */
  private Mono<?> watch(Params.Watch params) {
    String device = params.device();
    long period = Broadcast.periodNanos(params.fps());
    Broadcast broadcast = services.broadcasts().of(access, device);
    close(watches, device);
    requireRoom(watches);
    holdings.add(device, 1);
    Disposable.Swap watch = Disposables.swap();
    watches.put(device, watch);
    afterReply.add(
        () ->
            watch.update(
                broadcast
                    .streamPictures(channel, period, jpeg -> writer.picture(device, jpeg))
                    .subscribe()));
    return Mono.just(Json.object().put("device", device));
  }

  private static void requireRoom(Map<?, ?> streams) {
    if (streams.size() >= MAX_STREAMS) {
      throw new ApiError(
          HttpStatus.TOO_MANY_REQUESTS,
          "too-many-streams",
          "A connection holds " + MAX_STREAMS + " of these at most; end one first");
    }
  }

  private <K> Mono<?> end(Map<K, ? extends Disposable> streams, @Nullable K key) {
    return Mono.just(Json.object().put("ended", close(streams, key)));
  }

  /** Closes one stream, or all for a null key, and says how many there were. */
  private <K> int close(Map<K, ? extends Disposable> streams, @Nullable K key) {
    List<K> keys =
        streams.keySet().stream().filter(each -> key == null || each.equals(key)).toList();
    keys.forEach(each -> requireNonNull(streams.remove(each)).dispose());
    keys.forEach(holdings::remove);
    return keys.size();
  }

  @Override
  public void dispose() {
    heartbeat.cancel(false);
    presence.end();
    channel
        .eventLoop()
        .execute(
            () -> {
              close(subscriptions, null);
              close(watches, null);
            });
  }
}
