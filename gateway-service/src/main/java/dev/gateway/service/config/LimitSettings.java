package dev.gateway.service.config;

import org.springframework.boot.context.properties.bind.DefaultValue;

/** The settings under {@code gateway.limits}. */
public record LimitSettings(
    @DefaultValue("4000") int connections,
    @DefaultValue("10000") int subscriptions,
    @DefaultValue("20000") int messagesPerSecond,
    @DefaultValue("30") int failedLoginsPerMinute) {

  public LimitSettings {
    GatewayProperties.requirePositive("limits.connections", connections);
    GatewayProperties.requirePositive("limits.subscriptions", subscriptions);
    GatewayProperties.requirePositive("limits.messages-per-second", messagesPerSecond);
    GatewayProperties.requirePositive("limits.failed-logins-per-minute", failedLoginsPerMinute);
  }
}
