package dev.gateway.service.history;

import static java.util.Objects.requireNonNullElse;

import dev.gateway.device.Action;
import dev.gateway.device.ContextMap;
import dev.gateway.device.shape.Json;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.events.Journal;
import dev.gateway.service.store.ContextsColumn;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Excess;
import dev.gateway.service.store.Retention;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.Page;
import dev.gateway.session.Command;
import dev.gateway.session.Command.CommandStatus;
import dev.gateway.session.CommandLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Stores each change of a command together with its {@code command} event. */
@Component
public final class CommandHistory implements Retention {
  private static final int PRUNE_STEP = 2000;
  private static final int PAGE_BYTES = 1 << 20;

  /** Stored beside the members that the API shows. */
  private static final String DRIVER = "driver";

  /** A command that has not ended, with the id of the driver that it was accepted for. */
  public record Unfinished(Command command, String driver) {}

  private final Database database;
  private final Journal journal;
  private final GatewayProperties.Commands limits;

  public CommandHistory(Database database, Journal journal, GatewayProperties properties) {
    this.database = database;
    this.journal = journal;
    this.limits = properties.commands();
  }

  /** The contexts of which a token needs one to send or see a command. */
  public static Set<String> contextsOf(ContextMap map, String action, JsonNode input) {
    return action.equals(Action.SET_PROPERTY)
        ? map.ofProperty(input.path("name").asString())
        : map.ofAction(action, input);
  }

  /** For the commands of one device. */
  public CommandLog log(String driver, Supplier<ContextMap> contexts) {
    return new CommandLog() {
      @Override
      public CompletionStage<?> add(Command command) {
        return insert(
            command, driver, contextsOf(contexts.get(), command.action(), command.input()));
      }

      @Override
      public CompletionStage<?> update(Command command) {
        return CommandHistory.this.update(command, driver);
      }
    };
  }

  private static String stored(Command command, String driver) {
    return Json.text(Json.MAPPER.<ObjectNode>valueToTree(command).put(DRIVER, driver));
  }

  private CompletionStage<?> insert(Command command, String driver, Set<String> contexts) {
    return database.write(
        transaction -> {
          int added =
              transaction
                  .sql(
                      "INSERT INTO command (id, device, status, idempotency_key, json, contexts) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")
                  .param(command.id())
                  .param(command.device())
                  .param(Json.name(command.status()))
                  .param(command.idempotencyKey())
                  .param(stored(command, driver))
                  .param(ContextsColumn.write(contexts))
                  .update();
          if (added == 0) {
            throw keyReused();
          }
          journal.append(transaction, command.device(), "command", command, contexts);
        });
  }

  public static ApiError keyReused() {
    return new ApiError(
        HttpStatus.CONFLICT,
        "idempotency-key-reused",
        "The idempotency key was used for another action or input; use a new key");
  }

  /** Completes once the change is on disk, however long the disk takes to recover. */
  public CompletionStage<?> update(Command command, String driver) {
    return database.writeEventually(
        transaction -> {
          Optional<String> contexts =
              transaction
                  .sql(
                      "UPDATE command SET status = ?, ended = ?, json = ? WHERE id = ? RETURNING contexts")
                  .param(Json.name(command.status()))
                  .param(command.hasEnded() ? database.clock().millis() : null)
                  .param(stored(command, driver))
                  .param(command.id())
                  .query(String.class)
                  .optional();
          journal.append(
              transaction,
              command.device(),
              "command",
              command,
              ContextsColumn.read(contexts.orElse(null)));
        });
  }

  /** The commands that have not ended, oldest first. It blocks. */
  public List<Unfinished> unfinished() {
    return database
        .blocking()
        .sql("SELECT json, json ->> ? FROM command WHERE ended IS NULL ORDER BY position")
        .param(DRIVER)
        .query(
            (row, number) ->
                new Unfinished(parse(row.getString(1)), requireNonNullElse(row.getString(2), "")))
        .list();
  }

  public Mono<Command> find(String id) {
    return one("id = ?", id);
  }

  /** The contexts that were stored with a command; empty if it is not in the history. */
  public Mono<Set<String>> storedContexts(String id) {
    return database
        .read(
            jdbc ->
                jdbc.sql("SELECT contexts FROM command WHERE id = ?")
                    .param(id)
                    .query((row, number) -> ContextsColumn.read(row.getString(1)))
                    .optional())
        .flatMap(Mono::justOrEmpty);
  }

  public Mono<Command> findByKey(String device, String key) {
    return one("device = ? AND idempotency_key = ?", device, key);
  }

  private Mono<Command> one(String condition, Object... parameters) {
    return database
        .read(
            jdbc ->
                commands(
                    jdbc.sql("SELECT position, json FROM command WHERE " + condition)
                        .params(parameters)))
        .flatMap(found -> Mono.justOrEmpty(found.stream().findFirst()));
  }

  /**
   * A page in the order of arrival, or its reverse.
   *
   * @param devices null for all
   * @param contexts those of the token; null for all
   * @param status null for all
   */
  public Mono<Page<Command>> list(
      @Nullable Set<String> devices,
      @Nullable Set<String> contexts,
      @Nullable CommandStatus status,
      boolean newestFirst,
      @Nullable Long after,
      int limit) {
    String query =
        "SELECT position, json FROM command WHERE position "
            + (newestFirst ? "<" : ">")
            + " :after"
            + (devices == null ? "" : " AND device IN (:devices)")
            + (contexts == null ? "" : " AND " + ContextsColumn.ALLOWED)
            + (status == null ? "" : " AND status = :status")
            + " ORDER BY position "
            + (newestFirst ? "DESC" : "ASC")
            + " LIMIT :limit";
    return database.read(
        jdbc -> {
          return page(
              jdbc.sql(query)
                  .param("after", requireNonNullElse(after, newestFirst ? Long.MAX_VALUE : 0L))
                  .param("devices", devices)
                  .param("contexts", ContextsColumn.held(contexts))
                  .param("status", status == null ? null : Json.name(status))
                  .param("limit", limit + 1),
              limit);
        });
  }

  /** It ends early, with the command that takes it past its size. */
  private static Page<Command> page(JdbcClient.StatementSpec query, int limit) {
    return query.query(
        rows -> {
          List<Command> items = new ArrayList<>();
          long position = 0;
          for (int size = 0; rows.next(); ) {
            if (items.size() >= limit || size >= PAGE_BYTES) {
              return new Page<>(items, String.valueOf(position));
            }
            String json = rows.getString("json");
            size += json.length();
            position = rows.getLong("position");
            items.add(parse(json));
          }
          return new Page<>(items, null);
        });
  }

  private static List<Command> commands(JdbcClient.StatementSpec query) {
    return query.query((row, number) -> parse(row.getString("json"))).list();
  }

  private static Command parse(String json) {
    return Json.MAPPER.readValue(json, Command.class);
  }

  /** A command that has not ended is never removed. */
  @Override
  public boolean prune() {
    long bySize =
        Excess.through(
            database.blocking(),
            "command",
            limits.maxSize(),
            "SELECT position, octet_length(json) FROM command WHERE +ended IS NOT NULL ORDER BY position LIMIT "
                + PRUNE_STEP);
    List<Long> old =
        database
            .blocking()
            .sql(
                """
                SELECT position FROM command WHERE ended < :cutoff
                UNION ALL
                SELECT position FROM command
                WHERE position <= max(:bySize, (SELECT max(position) FROM command) - :count)
                  AND +ended IS NOT NULL
                LIMIT :step
                """)
            .param("cutoff", database.clock().ago(limits.maxAge()))
            .param("count", limits.maxCount())
            .param("bySize", bySize)
            .param("step", PRUNE_STEP)
            .query((row, number) -> row.getLong(1))
            .list();
    if (!old.isEmpty()) {
      database
          .write(
              transaction ->
                  transaction
                      .sql("DELETE FROM command WHERE position IN (:old)")
                      .param("old", old)
                      .update())
          .join();
    }
    return old.size() == PRUNE_STEP;
  }
}
