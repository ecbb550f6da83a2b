package dev.gateway.service.mods.player;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.haptics.Layout;
import dev.gateway.haptics.PlayRequest;
import dev.gateway.haptics.Sampler;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class PlayerFuzzTest implements FuzzSuite {

  private static final PlayRequest PLAIN = PlayRequest.timed("p", 1, 0, 5);

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("player-frames", PlayerFuzzTest::frame)
            .refusing(ApiError.class)
            .json(
                "{'Position':'Vest','DurationMillis':'100','dotPoints':[{'Index':19,'Intensity':100}],'PathPoints':[{'X':0.5,'Y':1,'Intensity':50,'MotorCount':3}]}")
            .words("All Left Right Head GloveL 201"));
  }

  private static void frame(byte[] message) {
    Frames.read(new Loose(JsonBodyReader.parse(message)))
        .ifPresent(
            motion -> {
              assertThat(motion.durationMs()).isBetween(1, 3_600_000);
              assertThat(new Sampler(Layout.WHOLE_BODY, motion, PLAIN).at(0).levels().values())
                  .allMatch(
                      levels -> levels.stream().allMatch(level -> level >= 0 && level <= 100));
            });
  }
}
