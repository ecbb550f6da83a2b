package dev.gateway.drivers.visio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Json;
import dev.gateway.harness.Fuzzing;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.UUID;

class VisioFuzzTest implements FuzzSuite {

  private static final UUID CLIENT = new UUID(1, 2);

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("visio-batches", VisioFuzzTest::batches)
            .refusing(DeviceError.class)
            .hex(
                "16 0000000000000002 00000001 00000002 00000002 6e6f"
                    + "19 0000000000000002 00000000 00000002 00000005 0600000002"),
        Target.ofBytes("visio-response", Response::decode)
            .refusing(DeviceError.class)
            .hex(
                "01",
                "02 01 01 01 41 42 43",
                "05 00000001 41",
                "06 00000002 6e6f",
                "04 00000001 00000001 00000002 2f 082a 00000001 00000001 01 41"),
        Target.ofBytes("visio-topics", VisioFuzzTest::topics)
            .refusing(DeviceError.class)
            .hex(
                "0a025231 1050 1a0d 0828 10fbffffffffffffffff01 203c",
                "0a030a0161 1204 0801 1002 1a04 0803 1004 2208 727473703a2f2f61"));
  }

  /** Each read follows its length. */
  private static void batches(byte[] reads) {
    ByteBuffer in = ByteBuffer.wrap(reads);
    Batch.Assembly assembly = new Batch.Assembly();
    while (in.hasRemaining() && !assembly.isWhole()) {
      byte[] read = new byte[Math.min(Byte.toUnsignedInt(in.get()), in.remaining())];
      in.get(read);
      Batch batch = Batch.decode(read);
      assertThat(batch.encode()).isEqualTo(read);
      assembly.add(batch);
    }
    Response.decode(assembly.joined());
  }

  private static void topics(byte[] bytes) {
    Proto payload = Proto.parse(bytes);
    for (Topic<?> topic : Topic.all()) {
      if (topic.isOut()) {
        Fuzzing.attempt(() -> topic.isFor(CLIENT, payload));
        Fuzzing.attempt(() -> Json.text(topic.decode(payload)));
      }
    }
  }
}
