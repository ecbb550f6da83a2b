package dev.gateway.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.promise.Internal;
import dev.gateway.promise.Provided;
import dev.gateway.service.support.Api;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The comparisons themselves, on a release's real files with one change each. */
class PlantedBreaksTest {
  private static final Spec RELEASED = Spec.of(new Release("0.1.0"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      routes /api/v1/runs | | route /api/v1/runs is gone
      routes /api/v1/devices/{id} delete | | delete is gone
      routes /api/v1/devices/{id} put responses 201 | | 201 is gone
      routes /api/v1/events get parameters after | | query after is gone
      routes /api/v1/events get parameters after required | true | query after is required
      routes /api/v1/events get parameters + | {'in':'query','name':'x','required':true} | query x is required
      routes /api/v1/events get responses 200 content text/event-stream | | text/event-stream is gone
      routes /api/v1/events get security | | has lost {"query":[]}
      schemas Device properties name | | items[].name is gone
      schemas Command properties attempts type | 'string' | attempts was of the type [integer] and is [string]
      schemas Command properties attempts type | ['integer','null'] | attempts was of the type
      schemas Command properties status enum succeeded | | status had the enum
      schemas Command required id | | id may be absent
      schemas Failure properties code | | error.code is gone
      schemas MeasureOutput properties readings items properties lab | | output.readings[].lab is gone
      schemas TokenRequest required + | 'devices' | devices is required
      schemas TokenRequest properties expiresIn | | expiresIn is gone
      schemas TokenRequest properties expiresIn type | 'string' | expiresIn was of the type
      schemas TokenRequest properties scopes items enum control | | scopes[] had the enum
      schemas TokenRequest properties name maxLength | 199 | name had the maxLength
      schemas TokenRequest properties name pattern | '^a' | name had the pattern
      schemas TokenRequest properties name not | {} | name had the not
      schemas StandardSpec properties tolerance default | 3 | tolerance had the default
      schemas MeasureInput properties illuminant anyOf 1 enum D65 | | illuminant had the enum
      schemas PublishInput oneOf 0 | | topic had the enum
      schemas MjpegSettings properties username | | MjpegSettings.username is gone
      schemas ButtonEventData | | ButtonEventData is gone
      streams operations unwatch | | stream unwatch is gone
      streams components messages invoke payload properties method const | 'call' | invoke.method had the enum
      streams components messages watch payload properties params required + | 'fps' | params.fps is required
      streams components schemas Ended properties ended | | result.ended is gone
      streams channels mqttState address | '{prefix}/{device}' | publishState had the address
      streams operations publishState bindings mqtt retain | false | publishState had the bindings
      drivers nad | | driver nad is gone
      drivers nad settings properties maxVolume | | nad settings.maxVolume is gone
      drivers nad settings required | ['host'] | nad settings.host is required
      drivers nad-d7050 actions step-volume | | nad-d7050 action step-volume is gone
      drivers nad properties volume writable | false | property volume had the writable
      drivers nix properties battery schema type | 'string' | property battery was of the type
      drivers nix events measurement | | event measurement is gone
      drivers blackvue capabilities clips | | has lost "clips"
      """)
  void aBreakIsNamed(String path, String value, String expected) {
    assertThat(breaksAfter(path, value)).anySatisfy(line -> assertThat(line).contains(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      routes /api/v1/new | {'get':{'responses':{}}}
      routes /api/v1/events get parameters + | {'in':'query','name':'x'}
      routes /api/v1/events get summary | 'Other words'
      schemas Device properties colour | {'type':'string'}
      schemas Command properties status enum + | 'paused'
      schemas TokenRequest properties note | {'type':'string'}
      schemas TokenRequest properties scopes items enum + | 'audit'
      schemas TokenRequest properties name maxLength | 400
      schemas TokenRequest required name |
      schemas PublishInput oneOf + | {'properties':{'topic':{'enum':['New']}}}
      streams components messages watch payload properties params properties size | {'type':'integer'}
      drivers nad settings properties zone | {'type':'integer','default':1}
      drivers nix properties battery writable | true
      """)
  void anAdditionPasses(String path, String value) {
    assertThat(breaksAfter(path, value)).isEmpty();
  }

  /** With no value the last step is removed. In a list, a step names an item and + adds one. */
  private static List<String> breaksAfter(String path, String value) {
    List<String> steps = List.of(path.split(" "));
    Spec released = only(steps.get(0));
    Spec changed =
        new Spec(
            steps.get(0).equals("streams") ? released.openApi() : released.openApi().deepCopy(),
            released.asyncApi().deepCopy(),
            released.drivers().deepCopy());
    JsonNode parent =
        switch (steps.get(0)) {
          case "routes" -> changed.openApi().get("paths");
          case "schemas" -> changed.openApi().at("/components/schemas");
          case "streams" -> changed.asyncApi();
          default -> changed.drivers();
        };
    for (String step : steps.subList(1, steps.size() - 1)) {
      parent = parent.isArray() ? parent.get(indexOf(parent, step)) : parent.get(step);
    }
    String last = steps.get(steps.size() - 1);
    if (parent instanceof ArrayNode list) {
      assertThat(value == null ? list.remove(indexOf(list, last)) : list.add(Api.json(value)))
          .isNotNull();
    } else if (value == null) {
      assertThat(((ObjectNode) parent).remove(last)).isNotNull();
    } else {
      ((ObjectNode) parent).set(last, Api.json(value));
    }
    return ApiDiff.breaks(released, changed);
  }

  /** Leaves out the parts that a case does not touch, to save time. */
  private static Spec only(String part) {
    JsonNode none = Api.json("{'paths':{},'operations':{}}");
    JsonNode noDrivers = Api.json("[]");
    return switch (part) {
      case "drivers" -> new Spec(none, none, RELEASED.drivers());
      case "streams" ->
          new Spec(
              ((ObjectNode) none).set("components", RELEASED.openApi().get("components")),
              RELEASED.asyncApi(),
              noDrivers);
      default -> new Spec(RELEASED.openApi(), none, noDrivers);
    };
  }

  private static int indexOf(JsonNode list, String step) {
    return step.matches("\\d+")
        ? Integer.parseInt(step)
        : list.valueStream()
            .map(
                item ->
                    item.has("id") ? item.get("id") : item.has("name") ? item.get("name") : item)
            .map(JsonNode::asString)
            .toList()
            .indexOf(step);
  }

  public interface Source {
    int read(String name);

    @Internal
    default void reset() {}
  }

  public interface Retyped {
    long read(String name);
  }

  public interface Demanding {
    int read(String name);

    void close();
  }

  public interface Extended {
    default int read(String name) {
      return 0;
    }

    default void close() {}
  }

  @Provided
  public interface Given {
    int read(String name);
  }

  @Provided
  public interface GivenWithMore {
    int read(String name);

    void close();
  }

  public record Pair(int left) {}

  public record Wider(int left, int right) {}

  @Test
  void theDriverApiMayOnlyGrow() {
    assertThat(breaks(Source.class, Retyped.class)).containsExactly("gone: T: int read(String)");
    assertThat(breaks(Source.class, Demanding.class)).containsExactly("new: T: needs close()");
    assertThat(breaks(Source.class, Given.class)).containsExactly("gone: T: open to subtypes");
    assertThat(breaks(Pair.class, Wider.class)).containsExactly("gone: T: new(int)");
    assertThat(breaks(Source.class, Extended.class)).isEmpty();
    assertThat(breaks(Given.class, GivenWithMore.class)).isEmpty();
  }

  private static List<String> breaks(Class<?> old, Class<?> now) {
    return DriverApi.breaks(underOneName(old), underOneName(now));
  }

  private static List<String> underOneName(Class<?> type) {
    return DriverApi.describe(type).map(line -> "T" + line).toList();
  }
}
