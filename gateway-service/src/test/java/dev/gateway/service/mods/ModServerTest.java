package dev.gateway.service.mods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.async.Allowance;
import dev.gateway.service.config.StartupProblem;
import dev.gateway.service.support.ModClient;
import dev.gateway.service.web.Limits;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Mono;

class ModServerTest {
  private static ModServer echo(int port, String... addresses) {
    var protocol =
        new ModServer.Protocol(
            "the.port", "/", 100, 1, peer -> text -> Mono.fromRunnable(() -> peer.send(text)));
    Allowance plenty = Allowance.ofHeap(8);
    return new ModServer(
        protocol,
        port,
        allowing(addresses),
        Duration.ofSeconds(15),
        new Limits(plenty, plenty, plenty, 1000));
  }

  private static Admission allowing(String... addresses) {
    return new Admission("gateway.relay", List.of(addresses), List.of("https://Game.example/"));
  }

  @Test
  void leavesLoopbackOnlyForAListThatDoes() {
    assertThat(allowing().bindAddress(1).getAddress().isLoopbackAddress()).isTrue();
    Admission lan = allowing("192.0.2.0/24", "2001:db8::1");
    assertThat(lan.bindAddress(1).getAddress().isAnyLocalAddress()).isTrue();
    assertThat(Stream.of("192.0.2.9", "192.0.3.9", "127.0.0.1", "2001:db8::1", "2001:db8::2"))
        .filteredOn(address -> lan.admits(new InetSocketAddress(address, 1)))
        .containsExactly("192.0.2.9", "2001:db8::1");
  }

  @Test
  void enforcesItsListAndItsNumberOfClients() {
    try (var other = echo(0, "127.0.0.2");
        var server = echo(0, "127.0.0.0/8");
        var first = new ModClient(server.port(), "/", null)) {
      assertThat(first.ask("hello")).isEqualTo("hello");
      assertThatThrownBy(() -> new ModClient(other.port(), "/", null))
          .hasCauseInstanceOf(IOException.class);
      assertThatThrownBy(() -> new ModClient(server.port(), "/", null))
          .hasCauseInstanceOf(IOException.class);
      assertThatThrownBy(() -> echo(server.port()))
          .isInstanceOf(StartupProblem.class)
          .hasMessageContaining("the.port");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http://localhost, true", "http://127.0.0.1:3000, true", "http://192.0.2.1:49600, true",
        "https://game.example, true",
    "http://192.0.2.1, false", "null, false", "http://127.0.0.1.example, false",
        "http://box.example:49600, false"
  })
  void origins(String origin, boolean welcome) {
    assertThat(allowing().admitsOrigin(origin, new InetSocketAddress("192.0.2.1", 49_600)))
        .isEqualTo(welcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaming-pc", "192.0.2.0/33", "192.0.2.*", ""})
  void aBadAddressStopsStartUp(String address) {
    assertThatThrownBy(() -> allowing(address))
        .isInstanceOf(StartupProblem.class)
        .hasMessageStartingWith("gateway.relay.allowed-addresses holds '" + address + "'");
  }
}
