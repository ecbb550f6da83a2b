package dev.gateway.service.auth;

import static dev.gateway.service.web.WebConfiguration.API;

import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.RawStream;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.ReactiveAuthorizationManager;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.authorization.AuthorizationContext;
import org.springframework.security.web.server.context.NoOpServerSecurityContextRepository;
import org.springframework.security.web.server.firewall.ServerExchangeRejectedHandler;
import org.springframework.security.web.server.firewall.ServerWebExchangeFirewall;
import org.springframework.security.web.server.firewall.StrictServerWebExchangeFirewall;
import org.springframework.security.web.server.savedrequest.NoOpServerRequestCache;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.cors.reactive.CorsUtils;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Which scope each route needs. Controllers check the device, since they know which it is. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
  /** The role that may see figures about every device; application.yaml names it too. */
  private static final String ALL_DEVICES = "ROLE_ALL_DEVICES";

  private static final String BEARER = "Bearer ";

  @Bean
  SecurityWebFilterChain securityChain(
      ServerHttpSecurity http,
      GatewayProperties properties,
      ReactiveAuthenticationManager tokenAuthentication) {
    http.csrf(ServerHttpSecurity.CsrfSpec::disable)
        .logout(ServerHttpSecurity.LogoutSpec::disable)
        .requestCache(cache -> cache.requestCache(NoOpServerRequestCache.getInstance()))
        .securityContextRepository(NoOpServerSecurityContextRepository.getInstance())
        .cors(cors -> cors.configurationSource(crossOrigin(properties.cors())))
        .exceptionHandling(
            errors -> errors.authenticationEntryPoint((exchange, cause) -> Mono.error(noToken())))
        .authorizeExchange(SecurityConfiguration::rules);
    if (properties.auth().enabled()) {
      var failures =
          new FailedLogins(properties.limits().failedLoginsPerMinute(), System::nanoTime);
      http.oauth2ResourceServer(
          server ->
              server
                  .bearerTokenConverter(SecurityConfiguration::bearerToken)
                  .authenticationManagerResolver(
                      exchange -> Mono.just(counted(tokenAuthentication, failures, exchange))));
    } else {
      http.anonymous(anyone -> anyone.principal(Access.ADMIN).authorities(ALL_DEVICES));
    }
    return http.build();
  }

  private static ReactiveAuthenticationManager counted(
      ReactiveAuthenticationManager tokens, FailedLogins failures, ServerWebExchange exchange) {
    return bearer ->
        tokens
            .authenticate(bearer)
            .onErrorMap(
                FailedLogins.WrongToken.class,
                fault -> {
                  String token = ((BearerTokenAuthenticationToken) bearer).getToken();
                  ApiError answer = failures.count(addressOf(exchange), token, fault);
                  if (!answer.equals(fault)) {
                    // Each further guess costs a connection.
                    RawStream.nativeResponse(exchange.getResponse()).keepAlive(false);
                  }
                  return answer;
                });
  }

  /** Behind a proxy it comes from a header, so it may be any text. */
  private static String addressOf(ServerWebExchange exchange) {
    InetSocketAddress client = exchange.getRequest().getRemoteAddress();
    String address = client == null ? "" : client.getHostString();
    return address.matches("[\\w.:%-]{1,64}") ? address : "unknown";
  }

  private static void rules(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
    String device = API + "/devices/*";
    routes
        .pathMatchers(
            HttpMethod.GET,
            "/",
            "/console/**",
            "/swagger-ui.html",
            "/swagger-ui/**",
            "/webjars/**",
            "/v3/api-docs*/**",
            "/actuator/health/**")
        .permitAll();
    routes.pathMatchers(HttpMethod.HEAD, "/", "/console/**", "/actuator/health/**").permitAll();
    routes.pathMatchers(HttpMethod.GET, "/actuator/prometheus").access(needs(Scope.READ, true));
    routes.pathMatchers(API + "/tokens/**", device + "/trace").access(needs(Scope.ADMIN, false));
    routes.pathMatchers(HttpMethod.GET, API + "/discovery/**").access(needs(Scope.READ, true));
    routes.pathMatchers(HttpMethod.HEAD, API + "/discovery/**").access(needs(Scope.READ, true));
    routes.pathMatchers(API + "/recordings/storage").access(needs(Scope.READ, true));
    routes.pathMatchers(HttpMethod.GET, API + "/**").access(needs(Scope.READ, false));
    routes.pathMatchers(HttpMethod.HEAD, API + "/**").access(needs(Scope.READ, false));
    routes
        .pathMatchers(
            device + "/actions/*",
            device + "/properties/*",
            device + "/release",
            device + "/resume",
            device + "/pairing",
            API + "/commands/*")
        .access(needs(Scope.CONTROL, false));
    routes
        .pathMatchers(HttpMethod.POST, API + "/colour/difference")
        .access(needs(Scope.READ, false));
    routes
        .pathMatchers(API + "/recordings/*/protect", device + "/sync")
        .access(needs(Scope.CONTROL, false));
    // These let evidence go; an upload does so by taking its room.
    routes
        .pathMatchers(API + "/recordings", API + "/recordings/*", API + "/recordings/*/unprotect")
        .access(needs(Scope.ADMIN, false));
    // Every instrument is judged by the standards, so a token for some devices may not change them.
    routes.pathMatchers(API + "/standards/**").access(needs(Scope.CONTROL, true));
    routes.pathMatchers(API + "/measurements/*").access(needs(Scope.ADMIN, false));
    routes.pathMatchers(API + "/runs/*").access(needs(Scope.ADMIN, false));
    // Every device plays from the one library.
    routes.pathMatchers(API + "/patterns/**").access(needs(Scope.CONTROL, true));
    routes.pathMatchers(device).access(needs(Scope.ADMIN, false));
    routes.anyExchange().access(needs(Scope.ADMIN, true));
  }

  private static ReactiveAuthorizationManager<AuthorizationContext> needs(
      Scope scope, boolean allDevices) {
    return (authentication, context) ->
        authentication
            .mapNotNull(Authentication::getPrincipal)
            .ofType(Access.class)
            .doOnNext(
                access -> {
                  access.require(scope);
                  if (allDevices && access.devices() != null) {
                    throw Access.forbidden(
                        "This needs a token that is not limited to some devices");
                  }
                  // Running the whole gateway, such as a backup, reaches into every context.
                  if (allDevices && scope == Scope.ADMIN && access.contexts() != null) {
                    throw Access.forbidden(
                        "This needs a token that is not limited to some contexts");
                  }
                })
            .hasElement()
            .map(AuthorizationDecision::new);
  }

  @Bean
  ReactiveAuthenticationManager tokenAuthentication(Tokens tokens, OidcTokens external) {
    return bearer -> {
      String text = ((BearerTokenAuthenticationToken) bearer).getToken();
      return external
          .authenticate(text)
          .switchIfEmpty(Mono.fromCallable(() -> tokens.authenticate(text)))
          .map(
              access -> {
                List<String> roles = access.devices() == null ? List.of(ALL_DEVICES) : List.of();
                return UsernamePasswordAuthenticationToken.authenticated(
                    access, null, AuthorityUtils.createAuthorityList(roles));
              });
    };
  }

  /** Spring's converter refuses characters that an operator may well put into the admin token. */
  private static Mono<Authentication> bearerToken(ServerWebExchange exchange) {
    return Mono.justOrEmpty(exchange.getRequest().getHeaders().getFirst(HttpHeaders.AUTHORIZATION))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()).strip())
        .filter(token -> !token.isEmpty())
        .map(BearerTokenAuthenticationToken::new);
  }

  private static ApiError noToken() {
    return new ApiError(
        HttpStatus.UNAUTHORIZED,
        "token-required",
        "Send a token as 'Authorization: Bearer <token>'; streams, pictures and exports also take ?access_token=");
  }

  /**
   * Games choose the names of patterns, so there a path may hold any character in its encoded form.
   * Rules and routes both match whole segments before decoding, so they cannot disagree.
   */
  @Bean
  ServerWebExchangeFirewall firewall() {
    StrictServerWebExchangeFirewall strict = new StrictServerWebExchangeFirewall();
    StrictServerWebExchangeFirewall forNames = new StrictServerWebExchangeFirewall();
    forNames.setAllowSemicolon(true);
    forNames.setAllowBackSlash(true);
    forNames.setAllowUrlEncodedSlash(true);
    forNames.setAllowUrlEncodedDoubleSlash(true);
    forNames.setAllowUrlEncodedPercent(true);
    forNames.setAllowUrlEncodedPeriod(true);
    // A bare semicolon would cut the name short.
    Predicate<String> named = Pattern.compile(API + "/patterns/[^/;]+(/file)?").asMatchPredicate();
    return exchange ->
        (named.test(exchange.getRequest().getPath().value()) ? forNames : strict)
            .getFirewalledExchange(exchange);
  }

  @Bean
  ServerExchangeRejectedHandler rejectedRequests() {
    return (exchange, cause) ->
        Mono.error(
            new ApiError(
                HttpStatus.BAD_REQUEST,
                "bad-request",
                "The path or a header holds characters that are not allowed"));
  }

  private static CorsConfigurationSource crossOrigin(GatewayProperties.Cors settings) {
    CorsConfiguration cors = new CorsConfiguration();
    cors.setAllowedOriginPatterns(settings.allowedOrigins());
    cors.addAllowedMethod(CorsConfiguration.ALL);
    cors.addAllowedHeader(CorsConfiguration.ALL);
    cors.setExposedHeaders(List.of(HttpHeaders.LOCATION, HttpHeaders.RETRY_AFTER));
    cors.setMaxAge(Duration.ofHours(1));
    return exchange -> {
      ServerHttpRequest request = exchange.getRequest();
      String origin = request.getHeaders().getOrigin();
      if (isRefused(request, cors)) {
        // Spring would refuse it with an empty reply.
        throw new ApiError(
            HttpStatus.FORBIDDEN,
            "origin-not-allowed",
            "Add " + origin + " to gateway.cors.allowed-origins");
      }
      return cors;
    };
  }

  private static boolean isRefused(ServerHttpRequest request, CorsConfiguration cors) {
    try {
      return CorsUtils.isCorsRequest(request)
          && cors.checkOrigin(request.getHeaders().getOrigin()) == null;
    } catch (IllegalArgumentException e) {
      throw new ApiError(HttpStatus.BAD_REQUEST, "bad-request", "The Origin header is not a URL");
    }
  }
}
