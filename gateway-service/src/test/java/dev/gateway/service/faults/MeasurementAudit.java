package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gateway.simulators.colour.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** The instrument never leaves its patch, so every stored spectrum must be that patch's. */
final class MeasurementAudit implements Audit {
  /** Twice the simulator's noise, and rounding. */
  private static final double TOLERANCE = 0.0003;

  private final Box box;
  private final List<JsonNode> told = new ArrayList<>();

  MeasurementAudit(Box box) {
    this.box = box;
  }

  @Override
  public void start(Crew crew) {
    crew.add(
        "measurements",
        200,
        number -> {
          var reply = box.api().act(Rig.METER, "measure", "{'name':'M" + number + "'}");
          return reply.status() == 200 && told.add(reply.json().get("output"));
        });
  }

  @Override
  public String check(List<JsonNode> journal) throws IOException {
    List<JsonNode> stored = box.api().all("/measurements?limit=1000");
    Set<JsonNode> distinct = new HashSet<>(stored);
    assertThat(told)
        .isNotEmpty()
        .filteredOn(one -> !distinct.contains(one))
        .as("acknowledged measurements that are lost or changed")
        .isEmpty();
    assertThat(stored).map(one -> one.get("name").asString()).doesNotHaveDuplicates();
    List<JsonNode> announced =
        journal.stream()
            .filter(event -> event.get("type").asString().equals("measurement"))
            .map(event -> event.get("data"))
            .toList();
    assertThat(announced.size()).as("measurements in events").isEqualTo(stored.size());
    assertThat(announced)
        .filteredOn(one -> !distinct.contains(one))
        .as("events that differ from their measurement")
        .isEmpty();
    List<Double> patch = Patch.ORANGE.percent();
    for (JsonNode measurement : stored) {
      assertThat(
              measurement
                  .at("/readings/0/spectrum/values")
                  .valueStream()
                  .mapToDouble(JsonNode::asDouble)
                  .toArray())
          .as("the spectrum of %s", measurement)
          .containsExactly(
              patch.stream().mapToDouble(percent -> percent / 100).toArray(), within(TOLERANCE));
    }
    return "%d measurements stored, %d of them acknowledged".formatted(stored.size(), told.size());
  }
}
