package dev.gateway.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Json;
import dev.gateway.link.Framer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the adapters' fuzz targets share. */
public final class Fuzzing {
  /** More reads than about this would only cost time. */
  private static final int MAX_READS = 200;

  private Fuzzing() {}

  /** Small reads, whose sizes follow from the stream. */
  public static Splits splitsFor(byte[] stream) {
    int least = 1 + stream.length / MAX_READS;
    return new Splits(List.of(least, least + (Arrays.hashCode(stream) & 7)));
  }

  /** The stream's messages, or its refusal. Either must be the same however it is split. */
  public static <M> List<M> frames(byte[] stream, Supplier<Framer<M>> framers) {
    List<M> whole;
    try {
      whole = Splits.WHOLE.frame(framers.get(), stream);
    } catch (DeviceError refusal) {
      assertThatThrownBy(() -> splitsFor(stream).frame(framers.get(), stream))
          .hasMessage(refusal.getMessage());
      throw refusal;
    }
    List<M> split = new ArrayList<>();
    assertThatNoException()
        .isThrownBy(() -> split.addAll(splitsFor(stream).frame(framers.get(), stream)));
    assertThat(split.toArray()).isEqualTo(whole.toArray());
    return whole;
  }

  /** Runs a step that may be refused, without ending the target. */
  public static void attempt(Runnable step) {
    try {
      step.run();
    } catch (DeviceError refusal) {
      assertThat(refusal.kind()).isNotEqualTo(DeviceError.Kind.INTERNAL);
    }
  }

  /** Asserts that a value can go into an event as it is. JSON has no NaN and no infinity. */
  public static void assertWritable(Object value) {
    assertThat(Json.text(value)).doesNotContain("\"NaN\"", "Infinity\"");
  }

  /** An implementation whose methods give these results by name, and otherwise null. */
  public static <T> T stub(Class<T> type, Map<String, ?> results) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> results.get(method.getName())));
  }
}
