package dev.gateway.empty;

import org.jspecify.annotations.NullMarked;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Answers every request with 404. */
@NullMarked
@SpringBootApplication(proxyBeanMethods = false)
public final class EmptyApplication {
  private EmptyApplication() {}

  public static void main(String[] args) {
    SpringApplication.run(EmptyApplication.class, args);
  }
}
