package dev.gateway.service.web;

import org.springframework.http.HttpStatus;

/** A refusal that has nothing to do with a device. */
public class ApiError extends RuntimeException {
  private final HttpStatus status;
  private final String code;
  private final String detail;
  private final int retryAfterSeconds;

  public ApiError(HttpStatus status, String code, String detail) {
    this(status, code, detail, 1);
  }

  public ApiError(HttpStatus status, String code, String detail, int retryAfterSeconds) {
    super(detail, null, false, false);
    this.status = status;
    this.code = code;
    this.detail = detail;
    this.retryAfterSeconds = retryAfterSeconds;
  }

  /** For a refusal that passes with time. */
  int retryAfterSeconds() {
    return retryAfterSeconds;
  }

  public Problem problem() {
    return Problem.of(status, code, detail);
  }
}
