package dev.gateway.service.auth;

import static java.util.Objects.requireNonNullElse;

import dev.gateway.async.Turns;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import dev.gateway.service.auth.FailedLogins.WrongToken;
import dev.gateway.service.drivers.Drivers;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Retention;
import dev.gateway.service.store.Transaction;
import dev.gateway.service.web.ApiError;
import dev.gateway.session.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Issues, checks and revokes tokens. All are held in memory, so a request reads no disk. */
@Service
final class Tokens implements Retention {
  /** An expired token stays this long, so that its holder is told why it is refused. */
  private static final Duration KEEP_EXPIRED = Duration.ofDays(30);

  private static final long NEVER = Long.MAX_VALUE;

  /**
   * A token that has not been revoked.
   *
   * @param ends by the steady clock, so that setting the date back neither revives nor lengthens it
   */
  private record Live(Token token, long ends, Sinks.Empty<Void> revoked) {}

  private final Database database;
  private final TokenSigner signer;
  private final AdminToken admin;
  private final Map<String, Live> tokens = new ConcurrentSkipListMap<>();
  private final Set<String> knownContexts = new TreeSet<>();
  private final Turns changes = new Turns();

  Tokens(Database database, TokenSigner signer, AdminToken admin, Drivers drivers) {
    this.database = database;
    this.signer = signer;
    this.admin = admin;
    drivers.all().forEach(driver -> knownContexts.addAll(driver.contexts().names()));
    database
        .blocking()
        .sql("SELECT json, ends FROM token")
        .query(
            row -> {
              remember(Json.MAPPER.readValue(row.getString(1), Token.class), row.getLong(2));
            });
  }

  private void remember(Token token, long ends) {
    tokens.put(token.id(), new Live(token, ends, Sinks.empty()));
  }

  Access authenticate(String text) {
    if (admin.matches(text)) {
      return Access.ADMIN;
    }
    String id =
        signer
            .idOf(text)
            .orElseThrow(() -> new WrongToken("The token is not one of this gateway's"));
    Live live = live(id);
    Token token = live.token();
    Instant end = token.expiresAt();
    return new Access(
        id,
        Collections.max(token.scopes()),
        token.devices() == null ? null : Set.copyOf(token.devices()),
        token.contexts() == null ? null : Set.copyOf(token.contexts()),
        end,
        Mono.firstWithSignal(live.revoked().asMono(), Access.until(soonerEnd(live))));
  }

  private @Nullable Instant soonerEnd(Live live) {
    Instant end = live.token().expiresAt();
    return end == null
        ? null
        : Collections.min(
            List.of(end, Instant.now().plusMillis(live.ends() - database.clock().millis())));
  }

  private Live live(String id) {
    Live live = tokens.get(id);
    if (live == null) {
      throw refused("The token has been revoked, or expired long ago");
    }
    if (live.token().hasExpired()) {
      throw refused(
          "The token expired at %s, and the gateway's clock shows %s"
              .formatted(live.token().expiresAt(), Times.now()));
    }
    if (database.clock().millis() >= live.ends()) {
      throw refused("The token has expired: its whole length has passed, whatever the date says");
    }
    return live;
  }

  static ApiError refused(String detail) {
    return new ApiError(HttpStatus.UNAUTHORIZED, "invalid-token", detail);
  }

  Mono<Token> issue(Access issuer, TokenRequest request) {
    Instant now = Times.now();
    Instant limit = issuer.expiresAt();
    Instant end = request.expiresIn() == null ? limit : now.plus(request.expiresIn());
    if (limit != null && end != null && end.isAfter(limit)) {
      throw Access.forbidden("expiresIn reaches past the issuing token's end at " + limit);
    }
    Set<String> devices = issuer.narrow(requireNonNullElse(request.devices(), List.of()));
    Token token =
        new Token(
            UUID.randomUUID().toString(),
            request.name(),
            request.scopes().stream().distinct().toList(),
            devices == null ? null : devices.stream().sorted().toList(),
            contextsFor(issuer, request.contexts()),
            issuer.id(),
            now,
            end,
            null);
    long ownEnd =
        end == null ? NEVER : database.clock().millis() + Duration.between(now, end).toMillis();
    return inTurn(
            transaction -> {
              // It may have been revoked since the request began.
              boolean issued =
                  !issuer.equals(Access.ADMIN) && !issuer.id().startsWith(OidcTokens.ID_PREFIX);
              long ends = issued ? Math.min(ownEnd, live(issuer.id()).ends()) : ownEnd;
              transaction
                  .sql("INSERT INTO token (id, ends, json) VALUES (?, ?, ?)")
                  .params(token.id(), ends, Json.text(token))
                  .update();
              transaction.afterCommit(() -> remember(token, ends));
            })
        .thenReturn(token.withText(signer.sign(token)));
  }

  private @Nullable List<String> contextsFor(Access issuer, @Nullable List<String> asked) {
    if (asked == null) {
      return issuer.contexts() == null ? null : issuer.contexts().stream().sorted().toList();
    }
    for (String name : asked) {
      if (!knownContexts.contains(name)) {
        throw new InvalidInput(
            "contexts", "holds '" + name + "', which no driver has; they have " + knownContexts);
      }
    }
    issuer.requireEveryContext(asked);
    return asked.stream().distinct().sorted().toList();
  }

  /** The tokens that reach no further than the caller's devices and contexts, by id. */
  Stream<Token> visibleTo(Access caller) {
    return tokens.values().stream().map(Live::token).filter(caller::includes);
  }

  Mono<Void> revoke(Access caller, String id) {
    if (visibleTo(caller).noneMatch(token -> token.id().equals(id))) {
      throw new ApiError(HttpStatus.NOT_FOUND, "unknown-token", "There is no token " + id);
    }
    return inTurn(transaction -> deleteWithOffspring(transaction, id));
  }

  private void deleteWithOffspring(Transaction transaction, String root) {
    Deque<String> doomed = new ArrayDeque<>(List.of(root));
    while (!doomed.isEmpty()) {
      String id = doomed.remove();
      transaction.sql("DELETE FROM token WHERE id = ?").param(id).update();
      transaction.afterCommit(
          () ->
              Optional.ofNullable(tokens.remove(id))
                  .ifPresent(live -> live.revoked().tryEmitEmpty()));
      tokens.values().stream()
          .map(Live::token)
          .filter(token -> token.issuer().equals(id))
          .forEach(token -> doomed.add(token.id()));
    }
  }

  /** One change per commit, because each decides by the memory that the one before leaves. */
  private Mono<Void> inTurn(Consumer<Transaction> change) {
    return changes.take("tokens", () -> database.commit(change));
  }

  @Override
  public boolean prune() {
    long cutoff = database.clock().ago(KEEP_EXPIRED);
    Optional<Token> old =
        tokens.values().stream().filter(live -> live.ends() < cutoff).map(Live::token).findAny();
    old.ifPresent(
        token -> inTurn(transaction -> deleteWithOffspring(transaction, token.id())).block());
    return old.isPresent();
  }
}
