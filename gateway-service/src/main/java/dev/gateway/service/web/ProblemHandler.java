package dev.gateway.service.web;

import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Mono;

/** Answers every error with a problem. */
@Component
@Order(-2) // Before Spring Boot's own handler.
final class ProblemHandler implements WebExceptionHandler {
  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable error) {
    ServerHttpResponse response = exchange.getResponse();
    if (response.isCommitted() || clientHasLeft(error)) {
      return Mono.error(error);
    }
    Problem problem = Problem.of(error);
    response.setRawStatusCode(problem.status());
    HttpHeaders headers = response.getHeaders();
    if (error instanceof ResponseStatusException http) {
      headers.addAll(http.getHeaders());
    }
    if (problem.status() == HttpStatus.UNAUTHORIZED.value()) {
      headers.set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
    if (problem.status() == HttpStatus.TOO_MANY_REQUESTS.value()) {
      int seconds = error instanceof ApiError api ? api.retryAfterSeconds() : 1;
      headers.set(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
    }
    headers.setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    return response.writeWith(
        Mono.just(response.bufferFactory().wrap(Json.MAPPER.writeValueAsBytes(problem))));
  }

  /** Spring goes by words such as "broken pipe", which a refusal may quote from a device. */
  private static boolean clientHasLeft(Throwable error) {
    boolean refusal =
        error instanceof ApiError || error instanceof DeviceError || error instanceof InvalidInput;
    return !refusal && DisconnectedClientHelper.isClientDisconnectedException(error);
  }
}
