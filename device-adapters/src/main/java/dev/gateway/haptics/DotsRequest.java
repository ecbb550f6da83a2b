package dev.gateway.haptics;

import dev.gateway.device.Actuation;
import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.Doc;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.promise.Provided;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Motors to hold at a level for a time. */
@Provided
public record DotsRequest(
    @Doc("By position, such as VestFront: each motor's level from 0 to 100, row by row.")
        Map<String, List<Integer>> levels,
    @Min(1) @Max(Haptics.MAX_MS) int durationMs,
    @Doc("How often it plays; 0 is endless.") @Default("1") @Min(0) int repeats,
    @Default("0") @Min(0) @Max(Haptics.MAX_MS) int repeatDelayMs,
    @Default("5") @Min(1) @Max(10) int priority)
    implements Actuation {

  public DotsRequest {
    if (levels.isEmpty()) {
      throw new InvalidInput("levels", "must name a position");
    }
    levels.forEach(DotsRequest::check);
  }

  private static void check(String name, List<Integer> motors) {
    String field = "levels." + name;
    Position position =
        Position.named(name)
            .orElseThrow(
                () ->
                    new InvalidInput(
                        field, "is no position; known are " + List.of(Position.values())));
    if (motors.size() > position.grid().size()) {
      throw new InvalidInput(field, "must have at most " + position.grid().size() + " levels");
    }
    if (motors.stream().anyMatch(level -> level < 0 || level > 100)) {
      throw new InvalidInput(field, "must hold levels from 0 to 100");
    }
  }

  public Motion motion() {
    List<Touch> dots = new ArrayList<>();
    levels.forEach(
        (name, motors) -> {
          Position position = Position.named(name).orElseThrow();
          Grid grid = position.gridOf(motors.size());
          for (int index = 0; index < grid.size(); index++) {
            dots.add(
                new Touch.Dot(
                    position, grid, index, index < motors.size() ? motors.get(index) / 100.0 : 0));
          }
        });
    return Motion.steady(durationMs, dots);
  }
}
