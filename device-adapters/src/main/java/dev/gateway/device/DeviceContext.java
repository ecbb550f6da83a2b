package dev.gateway.device;

import dev.gateway.promise.Provided;
import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import reactor.core.Disposable;
import reactor.core.scheduler.Scheduler;

/**
 * What the core offers to one connection of one device; drivers do not implement it. Any thread may
 * call it. Once the connection has ended, calls have no effect.
 */
@Provided
public interface DeviceContext {
  /** Records a property's value. An unchanged value makes no event. */
  <T> void report(Property<T> property, T value);

  /** The value last reported under these settings, in any connection and before a restart too. */
  <T> Optional<T> lastReported(Property<T> property);

  /**
   * The device's one object of this class, for what must outlast a connection. It is dropped, and
   * disposed if it can be, when the settings change or the session ends. On the event loop only.
   */
  <T> T retained(Class<T> type, Supplier<T> create);

  <T> void emit(Event<T> event, T data);

  /** Ends this connection. The device goes offline with this reason, and the core reconnects. */
  void fail(DeviceError reason);

  /** Whatever is added here is disposed when the connection ends. */
  Disposable.Composite resources();

  /** Where a link records its bytes, under a short name such as {@code tcp}. */
  Wire wire(String link);

  String deviceId();

  /**
   * Something that the whole gateway has one of, such as its Bluetooth.
   *
   * @throws DeviceError if there is none
   */
  <T extends GatewayService> T service(Class<T> type);

  LinkContext links();

  EventLoop eventLoop();

  /** The event loop, for Reactor's timing operators. */
  Scheduler scheduler();

  /** How long the operator lets a device take to answer. */
  Duration replyTimeout();
}
