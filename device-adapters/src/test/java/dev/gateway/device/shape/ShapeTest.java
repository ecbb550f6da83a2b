package dev.gateway.device.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.link.tcp.Host;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ShapeTest {
  enum Mode {
    SLOW,
    VERY_FAST
  }

  record Range(@Min(0) int low, @Default("9") int high) {
    Range {
      if (low > high) {
        throw new InvalidInput("low", "must not exceed high");
      }
    }
  }

  record Settings(
      @Doc("Where it is.") @Host String host,
      @Default("80") @Max(65535) int port,
      @Default("very-fast") Mode mode,
      @Default("PT2S") Duration pause,
      @Default("[]") List<@Valid Range> ranges,
      @Doc("If the mode fails.") @Nullable Mode fallback,
      @Doc("The main one.") @Valid @Nullable Range range,
      @Nullable Map<String, Integer> limits,
      @Nullable Map<String, Range> zones,
      @Nullable Map<String, Mode> modes,
      @Nullable Double gain,
      @Nullable Boolean on,
      @Nullable URI url,
      @Nullable Instant until,
      @Secret @Nullable String key) {}

  private static final Shape<Settings> SHAPE = Shape.of(Settings.class);

  @Test
  void fillsInDefaultsAtEveryDepthAndDropsNulls() {
    JsonNode given = settings("'port':null,'fallback':null,'ranges':[{'low':1}],'range':{'low':2}");

    assertThat(SHAPE.normalise(given))
        .isEqualTo(
            settings(
                "'port':80,'mode':'very-fast','pause':'PT2S',"
                    + "'ranges':[{'low':1,'high':9}],'range':{'low':2,'high':9}"));
    assertThat(SHAPE.read(given))
        .extracting("port", "mode", "pause", "ranges", "fallback")
        .containsExactly(80, Mode.VERY_FAST, Duration.ofSeconds(2), List.of(new Range(1, 9)), null);
  }

  @Test
  void readsOptionalMembers() {
    JsonNode given = settings("'fallback':'very-fast','gain':2,'until':'2030-01-31T12:00:00Z'");

    assertThat(SHAPE.read(given))
        .extracting("fallback", "gain", "until")
        .containsExactly(Mode.VERY_FAST, 2.0, Instant.parse("2030-01-31T12:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'host':null                    | host           | is required
          'host':7                       | host           | must be text
          'host':'http://camera'         | host           | must be a host name
          'host':'camera:80'             | host           | must be a host name
          'colour':'red'                 | colour         | is unknown; known are host, port
          'port':'80'                    | port           | must be a whole number, not text
          'port':80.5                    | port           | must be a whole number
          'port':65536                   | port           | must be less than or equal to 65535
          'port':4294967376              | port           | is out of range
          'port':1e30                    | port           | is out of range
          'gain':1e999                   | gain           | must be a number
          'on':1                         | on             | must be true or false
          'mode':'VERY_FAST'             | mode           | must be one of
          'fallback':'quick'             | fallback       | must be one of
          'fallback':1                   | fallback       | must be text
          'pause':2                      | pause          | must be text
          'pause':'2'                    | pause          | must be an ISO 8601 duration
          'pause':''                     | pause          | must
          'pause':' PT2S'                | pause          | must
          'until':'1700000000'           | until          | must be an ISO 8601 time
          'until':''                     | until          | must
          'url':'http://a b'             | url            | must be a URL
          'url':' http://u:p@camera'     | url            | must
          'url':'http://camera?pwd=p\\n' | url            | must
          'ranges':{}                    | ranges         | must be a list
          'ranges':[null]                | ranges[0]      | must be an object
          'ranges':[{'low':1},{}]        | ranges[1].low  | is required
          'ranges':[{'low':-1}]          | ranges[0].low  | must be greater
          'ranges':[{'low':10}]          | ranges[0].low  | must not exceed high
          'range':'wide'                 | range          | must be an object
          'range':{'low':1,'mid':2}      | range.mid      | is unknown
          'range':{'low':-1}             | range.low      | must be greater
          'zones':{'a':{'low':'1'}}      | zones.a.low    | must be a whole number
          'zones':{'a':{'lo':1}}         | zones.a.lo     | is unknown
          'modes':{'a':0}                | modes.a        | must be text
          'limits':{'a':'1'}             | limits.a       | must be a whole number
          """)
  void namesTheFieldAtFault(String members, String field, String problem) {
    assertThatThrownBy(() -> SHAPE.read(settings(members)))
        .isInstanceOfSatisfying(InvalidInput.class, e -> assertThat(e.field()).isEqualTo(field))
        .hasMessageStartingWith(field + " " + problem);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10.0.0.7", "cam_1.local", "::1", "[fe80::1%eth0]"})
  void takesNamesAndAddressesAsHosts(String host) {
    assertThat(SHAPE.read(settings("'host':'" + host + "'")).host()).isEqualTo(host);
  }

  @Test
  void neverQuotesTextBackSinceItMayBeASecret() {
    for (String field : List.of("host", "port", "mode", "pause", "url", "until", "range")) {
      assertThatThrownBy(() -> SHAPE.read(settings("'" + field + "':'hunter2 '")))
          .isInstanceOf(InvalidInput.class)
          .hasMessageNotContaining("hunter2");
    }
  }

  @Test
  void readsAPlainValueAsStrictly() {
    Shape<Integer> level = Shape.of(Integer.class);

    assertThat(level.read(Json.tree(3))).isEqualTo(3);
    assertThatThrownBy(() -> level.read(Json.tree(null)))
        .hasMessage("The value must be a whole number, not null");
  }

  @Test
  void theSchemaSaysWhatTheRecordSays() {
    JsonNode schema = SHAPE.schema();

    assertThat(schema.get("required")).isEqualTo(Json.tree(List.of("host")));
    assertThat(schema.at("/properties/host/description").asString()).isEqualTo("Where it is.");
    assertThat(schema.at("/properties/port/maximum").asInt()).isEqualTo(65535);
    assertThat(schema.at("/properties/key/writeOnly").asBoolean()).isTrue();
    assertThat(schema.toString()).contains("\"additionalProperties\":false");
    assertThat(SHAPE.openSchema().toString()).doesNotContain("\"additionalProperties\":false");
  }

  private static JsonNode settings(String members) {
    var given = (ObjectNode) Json.MAPPER.readTree("{" + members.replace('\'', '"') + "}");
    return Json.object().put("host", "camera").setAll(given);
  }

  /** Like Jakarta's, it is on the declaration and not on the type. */
  interface Other {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Nullable {}
  }

  @Test
  void anyLibrarysNullableMakesAComponentOptional() {
    record Room(@Other.Nullable String name) {}

    assertThat(Shape.of(Room.class).read(Json.object())).isEqualTo(new Room(null));
  }

  @Test
  void theEssenceOutlastsNewDefaultsAndAnotherOrder() {
    Function<String, String> essence = json -> SHAPE.essence(SHAPE.normalise(settings(json)));

    assertThat(essence.apply("'range':{'high':9,'low':2},'port':80,'ranges':[{'low':1}]"))
        .isEqualTo(essence.apply("'ranges':[{'low':1,'high':9}],'range':{'low':2}"))
        .endsWith(",\"range\":{\"low\":2},\"ranges\":[{\"low\":1}]}")
        .doesNotContain("port", "mode", "pause");
    assertThat(essence.apply("'port':81")).isNotEqualTo(essence.apply("'port':80"));
  }
}
