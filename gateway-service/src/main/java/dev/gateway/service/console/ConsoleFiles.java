package dev.gateway.service.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.service.config.GatewayProperties;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.util.DigestUtils;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The console's files, read at their first use, and not on an event loop. */
@Configuration(proxyBeanMethods = false)
class ConsoleFiles {
  private static final String FOLDER = "/console/";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; media-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'; trusted-types 'none'";

  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final Mono<Map<String, Asset>> assets;

  ConsoleFiles(GatewayProperties properties) {
    assets =
        Mono.fromCallable(() -> read(properties))
            .subscribeOn(Schedulers.boundedElastic())
            .cacheInvalidateIf(read -> false);
  }

  private static Map<String, Asset> read(GatewayProperties properties) throws IOException {
    Map<String, Asset> assets = new HashMap<>();
    var resources = new PathMatchingResourcePatternResolver(ConsoleFiles.class.getClassLoader());
    for (var type : TYPES.entrySet()) {
      for (Resource file : resources.getResources("classpath:console/**/*." + type.getKey())) {
        String url = file.getURL().toString();
        assets.put(
            url.substring(url.lastIndexOf(FOLDER)),
            new Asset(type.getValue(), file.getContentAsString(UTF_8)));
      }
    }
    String page = resources.getResource("classpath:console/index.html").getContentAsString(UTF_8);
    if (!properties.auth().enabled()) {
      page = page.replace("data-token=\"required\"", "data-token=\"none\"");
    }
    assets.put("/", new Asset("text/html", page));
    return assets;
  }

  @Bean
  RouterFunction<ServerResponse> consoleRoutes() {
    return request -> {
      String path = request.requestPath().pathWithinApplication().value();
      return reads(request) && (path.equals("/") || path.startsWith(FOLDER))
          ? assets.mapNotNull(all -> all.get(path)).map(ConsoleFiles::handler)
          : Mono.empty();
    };
  }

  private static boolean reads(ServerRequest request) {
    return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
  }

  private static HandlerFunction<ServerResponse> handler(Asset asset) {
    return request ->
        ServerResponse.ok()
            .header(HttpHeaders.CONTENT_TYPE, asset.type() + ";charset=UTF-8")
            .header("Content-Security-Policy", POLICY)
            // Asked for each time, so that an upgrade never mixes old and new modules.
            .cacheControl(CacheControl.noCache())
            .eTag(asset.digest())
            .bodyValue(asset.text());
  }

  private record Asset(String type, String text, String digest) {
    Asset(String type, String text) {
      this(type, text, DigestUtils.md5DigestAsHex(text.getBytes(UTF_8)));
    }
  }
}
