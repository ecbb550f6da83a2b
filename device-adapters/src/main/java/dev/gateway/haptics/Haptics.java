package dev.gateway.haptics;

import dev.gateway.device.Action;
import dev.gateway.device.Actuation;
import dev.gateway.device.Capability;
import dev.gateway.device.Event;
import dev.gateway.device.None;
import dev.gateway.device.Property;
import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.Doc;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code haptics} capability. Its actions are real-time: worthless late, so never kept. */
public final class Haptics {
  /** An hour, the longest that any one time in a request may be. */
  static final int MAX_MS = 3_600_000;

  /** The output of the actions that play. */
  public record Started(
      @Doc("False if the strategy or the accumulation ruled it out.") boolean started,
      @Doc("The new playback, or the one that ruled it out.") @Nullable Long playback,
      @Doc("The pattern that plays, which may be the fallback.") @Nullable String pattern) {}

  /** The input of {@code stop}: one playback, those of one pattern, or with neither all. */
  public record Stop(
      @Nullable Long playback,
      @Nullable String pattern,
      @Default("0") @Min(0) @Max(60_000) int fadeMs) {
    public Stop {
      Selection.requireOne(playback, pattern);
    }

    public Selection selection() {
      return new Selection(playback, pattern);
    }

    /** Whether it would stop what a command with this input is yet to start. */
    private boolean undoes(Object input) {
      if (playback != null) {
        return false;
      }
      if (input instanceof PlayRequest play) {
        PlayRequest.Accumulation burst = play.accumulation();
        return pattern == null
            || pattern.equals(play.pattern())
            || (burst != null && pattern.equals(burst.fallback()));
      }
      return pattern == null && input instanceof Actuation;
    }
  }

  /** How many playbacks an action changed. */
  public record Affected(int count) {}

  /** What is playing, oldest first. */
  public record Playing(List<Playback> playbacks) {}

  /** What the motors are told. */
  public record Motors(
      @Doc("By position: each motor from 0 to 100, row by row.")
          Map<String, List<Integer>> levels) {}

  /** A device's motors at one place. */
  public record Panel(Position position, int columns, int rows) {}

  public static final Action<PlayRequest, Started> PLAY =
      Action.of("play", "Play a pattern of the library", PlayRequest.class, Started.class)
          .realTime();
  public static final Action<DotsRequest, Started> PLAY_DOTS =
      Action.of("play-dots", "Hold motors at a level", DotsRequest.class, Started.class).realTime();
  public static final Action<PathRequest, Started> PLAY_PATH =
      Action.of("play-path", "Move a touch along points", PathRequest.class, Started.class)
          .realTime();
  public static final Action<Selection, Affected> PAUSE =
      Action.of("pause", "Pause playbacks", Selection.class, Affected.class).realTime();
  public static final Action<Selection, Affected> RESUME =
      Action.of("resume", "Resume paused playbacks", Selection.class, Affected.class).realTime();
  public static final Action<None, Playing> PLAYING =
      Action.of("playing", "List what is playing", None.class, Playing.class).realTime();
  public static final Action<Stop, Affected> STOP =
      Action.of("stop", "Stop playbacks", Stop.class, Affected.class).urgent(Stop::undoes);

  public static final Property<Integer> BOOST =
      Property.of("boost", "Lifts weak levels, from 0 to 100", Integer.class)
          .between(0, 100)
          .writable();
  public static final Property<Panel[]> PANELS =
      Property.of("panels", "Where its motors are", Panel[].class);
  public static final Property<String[]> PLAY_OPTIONS =
      Property.of("playOptions", "The options of play that it honours", String[].class);

  public static final Event<Motors> MOTORS =
      Event.telemetry("motors", "The motors' levels have changed", Motors.class);
  public static final Event<Playing> PLAYBACKS =
      Event.telemetry("playing", "What is playing has changed", Playing.class);

  public static final Capability CAPABILITY =
      Capability.of(
          "haptics",
          PLAY,
          PLAY_DOTS,
          PLAY_PATH,
          PAUSE,
          RESUME,
          PLAYING,
          STOP,
          BOOST,
          PANELS,
          PLAY_OPTIONS,
          MOTORS,
          PLAYBACKS);

  private Haptics() {}
}
