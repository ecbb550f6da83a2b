package dev.gateway.service.faults;

import java.io.IOException;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Clients that work through all faults, and a check of what became of their work. */
interface Audit {
  void start(Crew crew);

  /** After each fault, when the gateway has recovered. */
  default void look() {}

  /** Whether the faults have yet to meet the work in the way that the check is about. */
  default boolean lacksEvidence() throws IOException {
    return false;
  }

  /** After the clients have stopped: waits for the work that they left. */
  default void settle() throws IOException {}

  /** Gives the figures of what it checked. */
  String check(List<JsonNode> journal) throws IOException;
}
