package dev.gateway.link.wifi;

import static dev.gateway.harness.Waiting.LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceError;
import dev.gateway.device.Sighting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

class WifiTest {
  private FakeNetworkManager daemon;
  private Wifi wifi;

  @BeforeEach
  void start(@TempDir Path folder) {
    daemon = new FakeNetworkManager(folder);
    wifi = new Wifi(daemon.address());
  }

  @AfterEach
  void stop() {
    wifi.close();
    daemon.close();
  }

  private WifiLease lease(String ssid) {
    return wifi.lease(new WifiSettings("wlan1", ssid, null, null, false));
  }

  /** One that serves a hotspot is such an interface, and a scan lasts less than the wait for it. */
  @Test
  void anInterfaceThatDoesNotScanHoldsUpNoOther() {
    daemon.addInterface(0, "Seen long ago", false);
    daemon.addInterface(1, "Camera", true);

    Sighting first = wifi.scan(any -> true).blockFirst(LIMIT);

    assertThat(first.name()).isEqualTo("Camera");
    assertThat(first.detail("interface")).isEqualTo("wlan1");
  }

  @Test
  void aConnectionKeepsNoWatcherOfANetworkThatWasLostOrLeft() {
    Disposable.Composite resources = Disposables.composite();
    List<DeviceError> heard = new ArrayList<>();
    Sinks.One<DeviceError> loss = Sinks.one();
    WifiLease left = lease("One");
    left.watch(Mono.never(), resources, heard::add);
    lease("One").watch(loss.asMono(), resources, heard::add);
    assertThat(resources.size()).isEqualTo(2);

    loss.tryEmitValue(DeviceError.offline("wifi-lost", "Out of range"));
    left.dispose();

    assertThat(resources.size()).isZero();
    assertThat(heard).extracting(DeviceError::code).containsExactly("wifi-lost");
  }

  @Test
  void aNetworkIsLeftThoughNobodyWaitsForThat() {
    WifiLease first = lease("One");

    // On the daemon's thread, so that the caller gives up before the release has its turn.
    wifi.withStation(first, station -> Mono.fromRunnable(() -> first.leave().subscribe().dispose()))
        .block(LIMIT);

    assertThat(wifi.withStation(lease("Two"), Mono::just).blockOptional(LIMIT)).isPresent();
  }
}
