package dev.gateway.service;

import dev.gateway.service.backup.Restore;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.config.Invocation;
import dev.gateway.service.doctor.Doctor;
import dev.gateway.simulators.cli.SimulateCommand;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/**
 * Runs the gateway, or one of the commands {@code simulate}, {@code doctor} and {@code restore}.
 */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(GatewayProperties.class)
public final class GatewayApplication {
  private GatewayApplication() {}

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("simulate")) {
      // Without Spring, Logback would print everything.
      LoggingSystem.get(GatewayApplication.class.getClassLoader()).setLogLevel(null, LogLevel.WARN);
      List<String> rest = List.of(args).subList(1, args.length);
      System.exit(SimulateCommand.run(rest, System.in, System.out, System.err));
    }
    if (args.length > 0 && args[0].equals("doctor")) {
      System.exit(Invocation.run(args, Doctor::run));
    }
    if (args.length > 0 && args[0].equals("restore")) {
      System.exit(Invocation.run(args, Restore::run));
    }
    Optional<String> stray = Stream.of(args).filter(arg -> !arg.startsWith("--")).findFirst();
    if (stray.isPresent()) {
      System.err.println(
          "Unknown argument '" + stray.get() + "'. Settings are written as --name=value.");
      System.exit(2);
    }
    // Even its lightest level takes a stack trace for one buffer in 128. The tests turn it on.
    System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
    SpringApplication.run(GatewayApplication.class, args);
  }
}
