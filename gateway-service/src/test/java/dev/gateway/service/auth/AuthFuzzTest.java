package dev.gateway.service.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.shape.Json;
import dev.gateway.service.config.OidcProperties;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

class AuthFuzzTest implements FuzzSuite {

  private static final ClaimMapping MAPPING =
      new ClaimMapping(
          new Binder(
                  new MapConfigurationPropertySource(
                      Map.of(
                          "oidc.issuer",
                          "https://a.example",
                          "oidc.audience",
                          "gw",
                          "oidc.devices.claim",
                          "to.a.b",
                          "oidc.devices.prefix",
                          "device:")))
              .bindOrCreate("oidc", OidcProperties.class));

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("token-claims", AuthFuzzTest::claims)
            .refusing(ApiError.class)
            .json(
                "{'roles':'a gateway.read','realm_access':{'roles':['gateway.control']},'to':{'a.b':['device:lamp']}}")
            .words("gateway.admin device:* resource_access gw"));
  }

  private static void claims(byte[] payload) {
    JsonNode json = JsonBodyReader.parse(payload);
    Map<String, Object> claims =
        json.isObject() ? Json.MAPPER.convertValue(json, new TypeReference<>() {}) : Map.of();
    Access access = MAPPING.access("id", claims, Instant.EPOCH);
    assertThat(json.toString()).contains("gateway." + Json.name(access.scope()));
    assertThat(access.devices() != null || json.toString().contains("device:*")).isTrue();
  }
}
