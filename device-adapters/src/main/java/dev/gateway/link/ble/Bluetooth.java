package dev.gateway.link.ble;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.GatewayService;
import dev.gateway.device.Sighting;
import dev.gateway.link.dbus.BusAddress;
import dev.gateway.link.dbus.DaemonClient;
import dev.gateway.promise.Internal;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The machine's Bluetooth. Nothing touches the bus until a device or a scan needs it. */
@Internal
public final class Bluetooth implements GatewayService, AutoCloseable {
  private final DaemonClient<Radio> client;

  /**
   * Creates it.
   *
   * @param adapter a name such as hci0, or the adapter's address; empty for the first that is on
   * @param maxLinks more than its chip can hold can make an adapter drop off the bus
   */
  public Bluetooth(BusAddress bus, String adapter, int maxLinks) {
    client = new DaemonClient<>(bus, Bluez.DAEMON, daemon -> new Radio(daemon, adapter, maxLinks));
  }

  /** Advertisements, for as long as it is subscribed to. It fails with a {@link DeviceError}. */
  public Flux<Sighting> scan() {
    return client.get().flatMapMany(radio -> radio.adapter().sightings()).cancelOn(client.thread());
  }

  /** The adapter that devices would use, or the {@link DeviceError} that they would meet. */
  public Mono<String> check() {
    return client.get().map(radio -> radio.adapter().title());
  }

  Mono<Peer> connect(BleTarget target, DeviceContext context) {
    return client.get().flatMap(radio -> radio.connect(target, context)).cancelOn(client.thread());
  }

  /** Disconnects every device, since BlueZ keeps a link when its client has gone. It blocks. */
  @Override
  public void close() {
    client.close(Radio::disconnectAll);
  }
}
