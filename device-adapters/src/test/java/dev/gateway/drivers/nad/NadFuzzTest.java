package dev.gateway.drivers.nad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.harness.Fuzzing;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;
import java.util.Map;

class NadFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("nad-ascii", NadFuzzTest::ascii)
            .seeds(
                "\rMain.Model=T778\r\nMain.Power=On\nMain.Volume=-40.5dB\r\0Main.Volume+\r",
                "Source1.Name=CD\nSource1.Enabled=No\nZone2.Power=Off\nZone2.Volume=-3\nMain.Temp.PSU=40\n")
            .words("Mute Version NADC338 C356BEE"),
        Target.ofBytes(
                "nad-d7050",
                stream ->
                    assertThat(Fuzzing.frames(stream, () -> D7050Codec::next))
                        .hasSize(stream.length / 5))
            .refusing(DeviceError.class)
            .hex("0001020464 0001020901 0001020a00 0001020307"));
  }

  private static void ascii(byte[] stream) {
    UnitState state = new UnitState(Fuzzing.stub(DeviceContext.class, Map.of()));
    state.surveyed();
    for (Line line : Fuzzing.frames(stream, AsciiCodec::new)) {
      assertThat(line.name()).matches(AsciiCodec.NAME);
      if (line.value() != null) {
        state.hear(line.name(), line.value());
      }
    }
  }
}
