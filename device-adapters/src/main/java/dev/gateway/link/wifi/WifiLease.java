package dev.gateway.link.wifi;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.Property;
import dev.gateway.link.dbus.Values;
import java.util.Optional;
import java.util.function.Consumer;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * A device's share in a network. It can outlast connections, so that a device that refuses one is
 * not joined anew for each retry. The network is left with its last lease.
 */
public final class WifiLease implements Disposable {
  public static final Property<String> SSID =
      Property.of("wifiSsid", "The network joined for this device", String.class);
  public static final Property<Integer> SIGNAL =
      Property.of("wifiSignal", "That network's signal, in percent", Integer.class);
  public static final Property<Integer> BIT_RATE =
      Property.of("wifiBitRate", "That network's bit rate, in kbit/s", Integer.class);

  private final Wifi wifi;
  private final WifiSettings settings;
  private final Sinks.Empty<Void> left = Sinks.empty();
  private volatile boolean disposed;

  WifiLease(Wifi wifi, WifiSettings settings) {
    this.wifi = wifi;
    this.settings = settings;
  }

  public WifiSettings settings() {
    return settings;
  }

  /**
   * Joins if need be. While the connection lasts it gets this class's three properties, which its
   * driver must declare.
   *
   * @param onLoss hears, on any thread, if the network is lost
   */
  public Mono<Void> join(DeviceContext context, Consumer<DeviceError> onLoss) {
    Mono<Void> joined =
        wifi.withStation(
            this,
            station ->
                station
                    .join()
                    .doOnNext(
                        radio -> watch(loss(station, radio, context), context.resources(), onLoss))
                    .then());
    return context.links().untimed(joined).publishOn(context.scheduler());
  }

  /** One connection may join many times, so it holds a watcher only while that runs. */
  void watch(Mono<DeviceError> loss, Disposable.Composite resources, Consumer<DeviceError> onLoss) {
    Disposable.Swap watcher = Disposables.swap();
    if (resources.add(watcher)) {
      watcher.update(
          loss.takeUntilOther(left.asMono())
              .doFinally(signal -> resources.remove(watcher))
              .subscribe(onLoss, error -> onLoss.accept(DeviceError.from(error))));
    }
  }

  private static Mono<DeviceError> loss(
      Station station, WifiInterface radio, DeviceContext context) {
    return radio
        .daemon()
        .await(
            () -> {
              if (!station.isUp()) {
                return Optional.of(station.lost());
              }
              report(radio, context);
              return Optional.empty();
            });
  }

  private static void report(WifiInterface radio, DeviceContext context) {
    Values point = radio.daemon().get(radio.wireless().text("ActiveAccessPoint"), Nm.ACCESS_POINT);
    if (point.has("Ssid")) {
      AccessPoint joined = AccessPoint.of(point);
      context.report(SSID, joined.ssid());
      context.report(SIGNAL, joined.strength());
      context.report(BIT_RATE, (int) radio.wireless().number("Bitrate"));
    }
  }

  /** Completes when NetworkManager has been told. */
  public Mono<Void> leave() {
    disposed = true;
    left.tryEmitEmpty();
    return wifi.release(this);
  }

  @Override
  public void dispose() {
    leave().onErrorComplete().subscribe();
  }

  @Override
  public boolean isDisposed() {
    return disposed;
  }
}
