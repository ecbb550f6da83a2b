package dev.gateway.link.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.harness.Fuzzing;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class MqttFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes(
                "mqtt-lengths",
                stream ->
                    assertThat(
                            Fuzzing.splitsFor(stream).cut(stream).stream()
                                .allMatch(new PacketLimit()::allows))
                        .isEqualTo(new PacketLimit().allows(stream)))
            .hex("20020000 d000 30 80808002"));
  }
}
