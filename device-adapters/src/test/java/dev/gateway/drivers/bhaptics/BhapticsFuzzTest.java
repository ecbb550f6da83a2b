package dev.gateway.drivers.bhaptics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceError;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class BhapticsFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText(
                "bhaptics-status",
                text ->
                    assertThat(PlayerCodec.connectedPositions(text))
                        .isSorted()
                        .hasSizeLessThanOrEqualTo(32))
            .refusing(DeviceError.class)
            .json("{'RegisteredKeys':[],'ConnectedPositions':['Vest',4,'ForearmL']}"));
  }
}
