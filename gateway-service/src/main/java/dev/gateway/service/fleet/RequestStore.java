package dev.gateway.service.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.gateway.device.shape.Json;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Retention;
import dev.gateway.service.store.Transaction;
import dev.gateway.session.Command;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import reactor.core.publisher.Mono;

/** Gives each request an idempotency key that its repeats get too, and keeps the answers owed. */
final class RequestStore implements Retention {
  /** Senders that count their requests start again, so correlation data is not for ever. */
  private static final Duration CORRELATION_LASTS = Duration.ofMinutes(10);

  private static final String SPENT =
      """
      FROM mqtt_request r WHERE link IS NULL AND received < ?
        AND (owed = 0 OR NOT EXISTS (
          SELECT 1 FROM command c WHERE c.device = r.device AND c.idempotency_key = r.idempotency_key))
      """;

  /** A request's row, and the key of its command. */
  record Claim(long id, String key, String fingerprint) {}

  /** A command that has ended, and where to say so. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Owed(long id, String topic, byte @Nullable [] correlation, Command command) {}

  private static final RowMapper<Claim> CLAIM =
      (row, number) -> new Claim(row.getLong(1), row.getString(2), row.getString(3));

  private final Database database;

  RequestStore(Database database) {
    this.database = database;
  }

  /**
   * Finds the row of a repeat, or adds one.
   *
   * @param fromSession whether the message was waiting in the broker when this link was opened
   */
  Mono<Claim> claim(Request request, String link, boolean fromSession) {
    AtomicReference<Claim> claim = new AtomicReference<>();
    String fingerprint = request.fingerprint();
    return database
        .commit(
            transaction -> {
              Optional<Claim> redelivered =
                  fromSession ? unsettled(transaction, fingerprint, link) : Optional.empty();
              Claim found =
                  redelivered
                      .or(() -> sentAgain(transaction, request, fingerprint))
                      .orElseGet(() -> add(transaction, request, fingerprint));
              transaction
                  .sql("UPDATE mqtt_request SET link = ? WHERE id = ?")
                  .param(request.mayBeRedelivered() ? link : null)
                  .param(found.id())
                  .update();
              claim.set(found);
            })
        .then(Mono.fromSupplier(() -> requireNonNull(claim.get())));
  }

  private static Optional<Claim> unsettled(
      Transaction transaction, String fingerprint, String link) {
    return transaction
        .sql(
            """
            SELECT id, idempotency_key, fingerprint FROM mqtt_request
            WHERE link IS NOT NULL AND link <> ? AND fingerprint = ? ORDER BY id LIMIT 1
            """)
        .params(link, fingerprint)
        .query(CLAIM)
        .optional();
  }

  /** Only the sender's last use of the correlation data counts, so on, off, on are three. */
  private Optional<Claim> sentAgain(Transaction transaction, Request request, String fingerprint) {
    return transaction
        .sql(
            """
            SELECT id, idempotency_key, fingerprint FROM mqtt_request
            WHERE correlation = ? AND response_topic IS ? AND received >= ? ORDER BY id DESC LIMIT 1
            """)
        .param(request.correlation())
        .param(request.responseTopic())
        .param(database.clock().ago(CORRELATION_LASTS))
        .query(CLAIM)
        .optional()
        .filter(last -> last.fingerprint().equals(fingerprint));
  }

  private Claim add(Transaction transaction, Request request, String fingerprint) {
    return transaction
        .sql(
            """
            INSERT INTO mqtt_request
              (received, fingerprint, device, idempotency_key, response_topic, correlation)
            VALUES (?, ?, ?, ?, ?, ?) RETURNING id, idempotency_key, fingerprint
            """)
        .param(database.clock().millis())
        .param(fingerprint)
        .param(request.target().device())
        .param(requireNonNullElseGet(request.idempotencyKey(), () -> UUID.randomUUID().toString()))
        .param(request.responseTopic())
        .param(request.correlation())
        .query(CLAIM)
        .single();
  }

  /** The broker has our acknowledgement of these, so it will not deliver them again. */
  Mono<Void> settle(List<Long> ids) {
    return eventually("UPDATE mqtt_request SET link = NULL WHERE id IN (:value)", ids);
  }

  /** All that the broker still had from earlier links has come. */
  Mono<Void> settleAllBefore(String link) {
    return eventually("UPDATE mqtt_request SET link = NULL WHERE link <> :value", link);
  }

  Mono<Void> owe(long id) {
    return eventually("UPDATE mqtt_request SET owed = 1 WHERE id = :value", id);
  }

  Mono<Void> answered(List<Long> ids) {
    return eventually("UPDATE mqtt_request SET owed = 0 WHERE id IN (:value)", ids);
  }

  private Mono<Void> eventually(String statement, Object value) {
    return Mono.fromFuture(
        () ->
            database.writeEventually(
                transaction -> transaction.sql(statement).param("value", value).update()),
        true);
  }

  Mono<List<Owed>> due(int limit) {
    return database.read(
        jdbc ->
            jdbc.sql(
                    """
                    SELECT r.id, r.response_topic, r.correlation, c.json FROM mqtt_request r
                    CROSS JOIN command c ON c.device = r.device AND c.idempotency_key = r.idempotency_key
                    WHERE r.owed = 1 AND c.ended IS NOT NULL ORDER BY r.id LIMIT ?
                    """)
                .param(limit)
                .query(
                    (row, number) ->
                        new Owed(
                            row.getLong(1),
                            row.getString(2),
                            row.getBytes(3),
                            Json.MAPPER.readValue(row.getString(4), Command.class)))
                .list());
  }

  @Override
  public boolean prune() {
    long cutoff = database.clock().ago(CORRELATION_LASTS);
    if (!database
        .blocking()
        .sql("SELECT 1 " + SPENT + " LIMIT 1")
        .param(cutoff)
        .query()
        .listOfRows()
        .isEmpty()) {
      database
          .write(
              transaction ->
                  transaction
                      .sql("DELETE FROM mqtt_request WHERE id IN (SELECT id " + SPENT + ")")
                      .param(cutoff)
                      .update())
          .join();
    }
    return false;
  }
}
