package dev.gateway.service.web;

import dev.gateway.device.shape.Json;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.config.StartupProblem;
import java.time.Duration;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.web.reactive.config.PathMatchConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.WebFilter;
import reactor.netty.resources.LoopResources;
import tools.jackson.databind.json.JsonMapper;

/** Makes WebFlux speak the gateway's JSON, under one prefix. */
@Configuration(proxyBeanMethods = false)
public class WebConfiguration implements WebFluxConfigurer {
  public static final String API = "/api/v1";

  private final int maxBodyBytes;

  WebConfiguration(GatewayProperties properties, Environment settings) {
    if (settings.getProperty("server.http2.enabled", Boolean.class, false)) {
      throw new StartupProblem(
          "server.http2.enabled must stay off, since streams are written for HTTP/1.1; let a proxy speak HTTP/2");
    }
    this.maxBodyBytes = (int) properties.maxBodySize().toBytes();
  }

  @Override
  public void configurePathMatching(PathMatchConfigurer paths) {
    paths.addPathPrefix(API, controller -> controller.getName().startsWith("dev.gateway."));
  }

  @Override
  public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
    codecs.customCodecs().register(new JsonBodyReader(maxBodyBytes));
  }

  /** One loop per core. Reactor's global pool has at least four, each woken for every picture. */
  @Bean
  ReactorResourceFactory serverResources() {
    ReactorResourceFactory resources = new ReactorResourceFactory();
    resources.setUseGlobalResources(false);
    resources.setShutdownQuietPeriod(Duration.ZERO);
    resources.setLoopResourcesSupplier(
        () -> LoopResources.create("http", Runtime.getRuntime().availableProcessors(), true));
    return resources;
  }

  @Bean
  HttpHandlerDecoratorFactory rawStreams() {
    return RawStream::withBodies;
  }

  /** A span for each security filter costs more than the filters do. */
  @Bean
  SecurityObservationSettings securityObservations() {
    return SecurityObservationSettings.noObservations();
  }

  @Bean
  JsonMapper jsonMapper() {
    return Json.MAPPER;
  }

  /**
   * WebFlux looks at Accept only after the handler has run, so it would make a change and then
   * answer 406. RFC 9110, section 12.5.1, lets a server disregard the header.
   */
  @Bean
  WebFilter changesSpeakJson() {
    return (exchange, chain) -> {
      HttpMethod method = exchange.getRequest().getMethod();
      if (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD)) {
        return chain.filter(exchange);
      }
      return chain.filter(
          exchange.mutate().request(request -> request.headers(WebConfiguration::relax)).build());
    };
  }

  private static void relax(HttpHeaders headers) {
    headers.setAccept(List.of(MediaType.APPLICATION_JSON, MediaType.ALL));
    if (!reachesReaders(headers)) {
      headers.setContentType(MediaType.APPLICATION_JSON);
    }
  }

  /** {@code curl -d} calls any body a form, and WebFlux hands no form to a body reader. */
  private static boolean reachesReaders(HttpHeaders headers) {
    try {
      MediaType type = headers.getContentType();
      return type == null || !type.isCompatibleWith(MediaType.APPLICATION_FORM_URLENCODED);
    } catch (InvalidMediaTypeException e) {
      return false;
    }
  }
}
