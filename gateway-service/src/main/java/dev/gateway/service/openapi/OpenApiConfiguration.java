package dev.gateway.service.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gateway.device.shape.Json;
import dev.gateway.service.auth.QueryToken;
import dev.gateway.service.drivers.Drivers;
import dev.gateway.service.web.Problem;
import dev.gateway.service.web.WebConfiguration;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.WebFilter;
import reactor.core.scheduler.Schedulers;

/** What holds for the whole API: access, problems and the shared parameters. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "limit", "The most items on a page, from 1 to 1000.",
          "after", "The next of the page before, or an event's id.",
          "device", "Only these devices.",
          "type", "Only events of these types.");

  @Bean
  OpenAPI api() {
    return new OpenAPI()
        .info(
            new Info()
                .title("Device Gateway")
                .version("1")
                .description(
                    "Devices on an edge box, over REST, SSE and WebSocket. Replies may gain members and enum values; ignore those that you do not know.")
                .license(new License().name("Apache-2.0").identifier("Apache-2.0")))
        .addServersItem(new Server().url("/"))
        .addSecurityItem(new SecurityRequirement().addList("bearer"))
        .components(
            new Components()
                .addSecuritySchemes(
                    "bearer", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
                .addSecuritySchemes(
                    "query",
                    new SecurityScheme()
                        .type(SecurityScheme.Type.APIKEY)
                        .in(SecurityScheme.In.QUERY)
                        .name("access_token")));
  }

  @Bean
  OpenApiCustomizer completeApi(Drivers drivers, RecordSchemas schemas) {
    return api -> {
      new DriverOperations(api, drivers.all()).add();
      Schema<?> problem = schemas.reference(Problem.class, api::schema);
      api.getComponents()
          .addResponses(
              "Problem",
              new ApiResponse()
                  .description("An error")
                  .addHeaderObject(
                      HttpHeaders.RETRY_AFTER,
                      new Header()
                          .description("Seconds to wait, after a 429 or too-many-connections.")
                          .schema(new Schema<>().types(Set.of("integer"))))
                  .content(
                      new Content()
                          .addMediaType(
                              "application/problem+json", new MediaType().schema(problem))));
      api.getPaths()
          .forEach((path, item) -> item.readOperations().forEach(it -> complete(path, it)));
      Operation events =
          requireNonNull(api.getPaths().get(WebConfiguration.API + "/events")).getGet();
      events.addParametersItem(
          DriverOperations.text(
              new HeaderParameter().name("Last-Event-ID").description("Where a stream resumes.")));
      requireNonNull(events.getResponses().get("200"))
          .getContent()
          .addMediaType("text/event-stream", new MediaType().schema(RecordSchemas.named("Event")));
      addExamples(api);
      api.getTags().sort(Comparator.comparing(tag -> tag.getName()));
    };
  }

  private static void addExamples(OpenAPI api) {
    try (InputStream file = new ClassPathResource("openapi/examples.json").getInputStream()) {
      for (var example : Json.MAPPER.readTree(file).properties()) {
        @SuppressWarnings("unchecked") // The model's map has raw values.
        Schema<Object> schema =
            requireNonNull(
                api.getComponents().getSchemas().get(example.getKey()), example.getKey());
        schema.addExample(Json.MAPPER.treeToValue(example.getValue(), Object.class));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void complete(String path, Operation operation) {
    operation.getResponses().addApiResponse("4XX", new ApiResponse().$ref("Problem"));
    operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
    for (Parameter parameter :
        requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
      // A query has no null; an optional parameter is left out.
      Set<String> types =
          new HashSet<>(
              requireNonNullElse(((Schema<?>) parameter.getSchema()).getTypes(), Set.of()));
      if (types.remove("null")) {
        ((Schema<?>) parameter.getSchema()).setTypes(types);
      }
      if (parameter.getDescription() == null) {
        parameter.setDescription(PARAMETERS.get(parameter.getName()));
      }
    }
    if (QueryToken.isTakenOn(path)) {
      operation.addSecurityItem(new SecurityRequirement().addList("bearer"));
      operation.addSecurityItem(new SecurityRequirement().addList("query"));
    }
  }

  /** springdoc builds the description on the caller's thread, which takes half a second. */
  @Bean
  WebFilter describeOffTheEventLoop() {
    return (exchange, chain) ->
        exchange.getRequest().getPath().pathWithinApplication().value().startsWith("/v3/api-docs")
            ? chain.filter(exchange).subscribeOn(Schedulers.boundedElastic())
            : chain.filter(exchange);
  }
}
