package dev.gateway.service.auth;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.factories.DefaultJWSVerifierFactory;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.gateway.service.auth.FailedLogins.WrongToken;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.config.OidcProperties;
import java.security.Key;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Checks the tokens of an external OIDC issuer, if there is one. */
@Component
final class OidcTokens {
  /** Starts the id of an external caller, which no id of an issued token does. */
  static final String ID_PREFIX = "oidc:";

  private static final Logger LOG = LoggerFactory.getLogger(OidcTokens.class);

  /** How far this machine's clock may be behind the issuer's. */
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

  /** Timers overflow after 292 years. */
  private static final Duration MAX_LIFE = Duration.ofDays(36_500);

  /** Keycloak's names for tokens that it signs with the same key, and that grant no access. */
  private static final Set<String> OTHER_TYPES = Set.of("ID", "Logout", "Refresh", "Offline");

  private final OidcProperties settings;
  private final IssuerKeys keys;
  private final ClaimMapping mapping;

  OidcTokens(GatewayProperties properties) {
    this.settings = properties.auth().oidc();
    this.keys = new IssuerKeys(settings, System::nanoTime);
    this.mapping = new ClaimMapping(settings);
    if (settings.isOn() && settings.issuer().isEmpty()) {
      LOG.warn("gateway.auth.oidc.issuer is not set: any issuer that shares these keys is trusted");
    }
    if ((settings.jwkSetUri().isEmpty() ? settings.issuer() : settings.jwkSetUri())
        .startsWith("http:")) {
      LOG.warn("The OIDC keys come without TLS: whoever can change them on the way gets in");
    }
  }

  /** Empty for a token that cannot be an external one. */
  Mono<Access> authenticate(String text) {
    return Mono.justOrEmpty(settings.isOn() ? parse(text) : Optional.empty())
        .flatMap(
            jwt -> {
              // First, so that a token that is refused anyway never causes a fetch.
              JWTClaimsSet claims = claimsOf(jwt);
              requireOurs(claims);
              Instant end = requireCurrent(claims);
              return keys.forKey(jwt.getHeader().getKeyID())
                  .doOnNext(set -> requireSigned(jwt, set))
                  .map(
                      set ->
                          mapping.access(ID_PREFIX + claims.getSubject(), claims.getClaims(), end));
            });
  }

  /** The gateway's own tokens are signed with a secret, and an issuer's never are. */
  private static Optional<SignedJWT> parse(String text) {
    try {
      return Optional.of(SignedJWT.parse(text))
          .filter(jwt -> JWSAlgorithm.Family.SIGNATURE.contains(jwt.getHeader().getAlgorithm()));
    } catch (ParseException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static JWTClaimsSet claimsOf(SignedJWT jwt) {
    try {
      return jwt.getJWTClaimsSet();
    } catch (ParseException | RuntimeException e) {
      throw Tokens.refused("The token's claims are malformed");
    }
  }

  private void requireOurs(JWTClaimsSet claims) {
    if (!settings.issuer().isEmpty() && !settings.issuer().equals(claims.getIssuer())) {
      throw Tokens.refused("The token's iss is not what gateway.auth.oidc.issuer names");
    }
    if (claims.getAudience().stream().noneMatch(settings.audience()::equals)) {
      throw Tokens.refused("The token's aud lacks what gateway.auth.oidc.audience names");
    }
    if (OTHER_TYPES.contains(String.valueOf(claims.getClaim("typ")))) {
      throw Tokens.refused("This is no access token");
    }
    if (claims.getSubject() == null) {
      throw Tokens.refused("The token has no sub");
    }
  }

  /** Gives its end. */
  // Nimbus gives times as dates.
  @SuppressWarnings("JavaUtilDate")
  private static Instant requireCurrent(JWTClaimsSet claims) {
    Instant now = Instant.now();
    if (claims.getExpirationTime() == null) {
      throw Tokens.refused("The token has no exp");
    }
    Instant end = claims.getExpirationTime().toInstant();
    if (!now.isBefore(end)) {
      throw Tokens.refused("The token expired at " + end);
    }
    if (claims.getNotBeforeTime() != null
        && claims.getNotBeforeTime().toInstant().isAfter(now.plus(CLOCK_SKEW))) {
      throw Tokens.refused("The token is not valid yet; the gateway's clock says " + now);
    }
    return Collections.min(List.of(end, now.plus(MAX_LIFE)));
  }

  private static void requireSigned(SignedJWT jwt, JWKSet set) {
    var header = jwt.getHeader();
    var selector =
        new JWSVerificationKeySelector<>(header.getAlgorithm(), new ImmutableJWKSet<>(set));
    try {
      for (Key key : selector.selectJWSKeys(header, null)) {
        if (jwt.verify(new DefaultJWSVerifierFactory().createJWSVerifier(header, key))) {
          return;
        }
      }
    } catch (JOSEException e) {
      throw Tokens.refused("The token's signature cannot be checked: " + e.getMessage());
    }
    throw new WrongToken("The token is not signed with an RSA or EC key of its issuer");
  }
}
