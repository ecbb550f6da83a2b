package dev.gateway.link.evdev;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceError;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class EvdevFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("evdev", EvdevFuzzTest::read)
            .refusing(DeviceError.class)
            .seeds(
                new Abi(8).encode(new InputEvent(1, 288, 1)),
                "107030000 0 ffffffffffff".getBytes(UTF_8)));
  }

  /** As the text of a bitmap in sysfs, and as a read from the node. */
  private static void read(byte[] bytes) {
    Abi abi = new Abi(8);
    abi.bitmap(new String(bytes, UTF_8));
    for (InputEvent event : abi.decode(bytes)) {
      assertThat(new Abi(4).decode(new Abi(4).encode(event))).containsExactly(event);
    }
  }
}
