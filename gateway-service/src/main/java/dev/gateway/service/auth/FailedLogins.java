package dev.gateway.service.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gateway.service.web.ApiError;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/**
 * Counts the different wrong tokens that an address tries. It is asked only once a token has
 * failed, so it never locks out a valid one that shares the address.
 */
final class FailedLogins {
  private static final int MAX_ADDRESSES = 1024;
  private static final Duration WINDOW = Duration.ofMinutes(1);

  /** A token that nobody issued, unlike one that has expired or been revoked. */
  static final class WrongToken extends ApiError {
    WrongToken(String detail) {
      super(HttpStatus.UNAUTHORIZED, "invalid-token", detail);
    }
  }

  /** Hashes, since a wrong token may be a secret with a slip of the finger. */
  private record Tries(long since, Set<Integer> tokens) {}

  private final int limit;
  private final LongSupplier nanos;
  private final Cache<String, Tries> byAddress;
  private long warnedAt;

  FailedLogins(int limit, LongSupplier nanos) {
    this.limit = limit;
    this.nanos = nanos;
    this.warnedAt = nanos.getAsLong() - WINDOW.toNanos();
    this.byAddress =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .ticker(nanos::getAsLong)
            .maximumSize(MAX_ADDRESSES)
            .expireAfterWrite(WINDOW)
            .build();
  }

  /** What to answer: the token's own fault, or past the limit a 429. */
  synchronized ApiError count(String address, String token, WrongToken fault) {
    long now = nanos.getAsLong();
    Tries tries = byAddress.get(address, first -> new Tries(now, new HashSet<>()));
    if (tries.tokens().size() < limit || tries.tokens().contains(token.hashCode())) {
      tries.tokens().add(token.hashCode());
      return fault;
    }
    if (now - warnedAt >= WINDOW.toNanos()) {
      warnedAt = now;
      LoggerFactory.getLogger(FailedLogins.class)
          .warn("{} has tried over {} wrong tokens within a minute", address, limit);
    }
    return new ApiError(
        HttpStatus.TOO_MANY_REQUESTS,
        "too-many-failed-logins",
        "This address has tried too many wrong tokens; a valid one still works",
        (int) WINDOW.minusNanos(now - tries.since() + 1).toSeconds() + 1);
  }

  long addresses() {
    byAddress.cleanUp();
    return byAddress.estimatedSize();
  }
}
