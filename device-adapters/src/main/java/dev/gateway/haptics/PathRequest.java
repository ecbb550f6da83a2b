package dev.gateway.haptics;

import dev.gateway.device.Actuation;
import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Provided;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A touch that moves through points, taking the same time from each to the next. */
@Provided
public record PathRequest(
    Position position,
    @Size(min = 1, max = 256) List<@Valid PathPoint> points,
    @Min(1) @Max(Haptics.MAX_MS) int durationMs,
    @Doc("Holds all the points at once instead.") @Default("false") boolean simultaneous,
    @Doc("Over how many motors a point is spread.") @Default("3") @Min(1) @Max(3) int motors,
    @Doc("How often it plays; 0 is endless.") @Default("1") @Min(0) int repeats,
    @Default("0") @Min(0) @Max(Haptics.MAX_MS) int repeatDelayMs,
    @Default("5") @Min(1) @Max(10) int priority)
    implements Actuation {

  /** From 0, 0 at the top left motor to 1, 1 at the bottom right. */
  public record PathPoint(
      @DecimalMin("0") @DecimalMax("1") double x,
      @DecimalMin("0") @DecimalMax("1") double y,
      @Default("100") @Min(0) @Max(100) int level) {}

  public Motion motion() {
    List<Touch.Spot> spots =
        points.stream()
            .map(
                point ->
                    new Touch.Spot(position, point.x(), point.y(), motors, point.level() / 100.0))
            .toList();
    return simultaneous || spots.size() == 1
        ? Motion.steady(durationMs, spots)
        : new Stroke(durationMs, spots);
  }

  private record Stroke(int durationMs, List<Touch.Spot> spots) implements Motion {
    @Override
    public Set<Position> positions() {
      return Set.of(spots.get(0).position());
    }

    @Override
    public void touches(double ms, Consumer<Touch> out) {
      double progress = ms / durationMs * (spots.size() - 1);
      int leg = Math.min((int) progress, spots.size() - 2);
      out.accept(spots.get(leg).towards(spots.get(leg + 1), progress - leg));
    }
  }
}
