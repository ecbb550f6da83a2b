package dev.gateway.device;

import dev.gateway.promise.Internal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** What to do on a device's open links. A driver fills it in before it hands it to the core. */
public final class Connection {
  private final Supplier<? extends Mono<?>> probe;
  private final Map<Action<?, ?>, Function<Object, Mono<?>>> handlers = new HashMap<>();
  private final Map<Class<?>, Object> facets = new HashMap<>();
  private Supplier<? extends Mono<?>> farewell = Mono::empty;
  private Runnable lastTry = () -> {};
  private @Nullable Duration probeTimeout;
  private boolean costlyProbe;

  private Connection(Supplier<? extends Mono<?>> probe) {
    this.probe = probe;
  }

  /**
   * Starts a connection with no actions.
   *
   * @param probe a harmless exchange that completes once the device has answered; the core runs it
   *     after connecting and whenever the device has been idle, never beside a command
   */
  public static Connection probedBy(Supplier<? extends Mono<?>> probe) {
    return new Connection(probe);
  }

  /** Probes a third as often, for a probe that makes the device work. */
  public Connection costlyProbe(Duration timeout) {
    costlyProbe = true;
    probeTimeout = timeout;
    return this;
  }

  /** Carries out an action. One with no output may complete empty. */
  public <I, O> Connection on(Action<I, O> action, Function<I, Mono<O>> handler) {
    handlers.put(action, input -> handler.apply(action.input().type().cast(input)));
    return this;
  }

  /** Writes a property. The driver still reports the value that the device confirms. */
  public <T> Connection onSet(Property<T> property, Function<T, Mono<?>> handler) {
    Action<T, None> setter =
        property
            .setter()
            .orElseThrow(() -> new IllegalArgumentException(property.name() + " is read-only"));
    return on(setter, value -> handler.apply(value).thenReturn(None.NONE));
  }

  /** Offers something that runs beside the command lane, such as a video source. */
  public <T> Connection provide(Class<T> type, T facet) {
    facets.put(type, facet);
    return this;
  }

  /** Runs before the gateway closes a working connection, for at most the reply time-out. */
  public Connection beforeClose(Supplier<? extends Mono<?>> farewell) {
    this.farewell = farewell;
    return this;
  }

  /** Runs when the connection has failed, just before its links close. Nothing is waited for. */
  public Connection onFailure(Runnable lastTry) {
    this.lastTry = lastTry;
    return this;
  }

  @Internal
  public void failed() {
    lastTry.run();
  }

  @Internal
  public Mono<?> probe() {
    return Mono.defer(probe);
  }

  @Internal
  public Optional<Duration> probeTimeout() {
    return Optional.ofNullable(probeTimeout);
  }

  @Internal
  public boolean isProbeCostly() {
    return costlyProbe;
  }

  @Internal
  public Mono<?> farewell() {
    return Mono.defer(farewell);
  }

  @Internal
  public <T> Optional<T> facet(Class<T> type) {
    return Optional.ofNullable(type.cast(facets.get(type)));
  }

  /** An action with no handler is one that this model lacks. */
  @Internal
  public Mono<?> invoke(Action<?, ?> action, Object input) {
    Function<Object, Mono<?>> handler = handlers.get(action);
    return handler == null
        ? Mono.error(DeviceError.refused("unsupported", "This model cannot do " + action.name()))
        : Mono.defer(() -> handler.apply(input));
  }
}
