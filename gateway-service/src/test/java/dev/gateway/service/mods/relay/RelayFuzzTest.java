package dev.gateway.service.mods.relay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.haptics.Layout;
import dev.gateway.haptics.PlayRequest;
import dev.gateway.haptics.Sampler;
import dev.gateway.service.config.StartupProblem;
import dev.gateway.service.mods.Place;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

class RelayFuzzTest implements FuzzSuite {

  private static final PlayRequest PLAIN = PlayRequest.timed("p", 1, 0, 5);

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("relay-lines", RelayFuzzTest::lines)
            .seeds(
                "\ufeff[bHaptics]play,a\r\nb\rc\n\0d".getBytes(UTF_8),
                "a\r\né".getBytes(StandardCharsets.UTF_16LE),
                "a\né".getBytes(StandardCharsets.UTF_16)),
        Target.ofText("relay-commands", RelayFuzzTest::command)
            .refusing(Refusal.class)
            .seeds("\"a,\"\"b\",0,true,\"1,000\",100;(5)|1e1,0.5;NaN|-¤1.")
            .words("Infinity e999999999 e-99999999"),
        Target.ofFile("relay-config", file -> new RelayConfig(file).port())
            .refusing(StartupProblem.class)
            .seeds(
                "; a\r\n[Settings]\r\nMode = WebSocket\r\nPort=\"+49600\"\r\n",
                "[settings]\nmode=tail"));
  }

  private static void lines(byte[] file) {
    byte[] head = Arrays.copyOf(file, 2);
    List<String> byteByByte = new ArrayList<>();
    Lines lines = new Lines(head[0], head[1], byteByByte::add);
    IntStream.range(0, file.length).forEach(at -> lines.add(ByteBuffer.wrap(file, at, 1)));
    byteByByte.add(lines.unfinished());
    assertThat(Lines.of(file)).isEqualTo(byteByByte).noneMatch(line -> line.contains("\n"));
  }

  /** One argument of each type, and the shapes that are made of them. */
  private static void command(String line) {
    Tokens tokens = Tokens.of(line);
    if (tokens.arguments() < 5) {
      throw new Refusal("invalid_params");
    }
    Place place = Place.numbered(tokens.integer(1)).orElse(Place.VEST);
    tokens.flag(2);
    int ms = tokens.integer(3);
    List<Integer> levels = tokens.integers(4);
    List<Double> reals = tokens.reals(5);
    Shapes.dots(place, ms, Shapes.levelsOfIndices(place, levels));
    if (reals.size() == levels.size()) {
      assertThat(Shapes.path(place, reals, reals, levels).input().toString())
          .doesNotContain("NaN", "Infinity");
    }
    new Sampler(Layout.WHOLE_BODY, Shapes.waveform(place, levels, levels, levels), PLAIN).at(0);
  }
}
