package dev.gateway.device.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SecretsTest {
  record Network(String ssid, @Secret @Nullable String passphrase) {}

  record Settings(
      @Nullable URI url,
      @Secret @Nullable String password,
      @Doc("Joined first.") @Nullable Network wifi,
      @Nullable List<Network> others,
      @Nullable Map<String, Network> named,
      @Nullable List<URI> mirrors) {}

  private static final JsonNode SCHEMA = Shape.of(Settings.class).schema();
  private static final String STORED =
      """
      {'url':'http://u:one@cam','password':'two','wifi':{'ssid':'a','passphrase':'three'},
       'others':[{'ssid':'b'},{'ssid':'c','passphrase':'four'}],
       'named':{'car':{'ssid':'d','passphrase':'five'}},'mirrors':['http://u:six@cam']}
      """;

  @Test
  void hidesSecretsAtEveryDepth() {
    ObjectNode stored = json(STORED);

    Secrets.Split split = Secrets.split(SCHEMA, stored);

    assertThat(split.visible())
        .isEqualTo(
            json(
                """
                {'url':'http://u:***@cam','wifi':{'ssid':'a'},'others':[{'ssid':'b'},{'ssid':'c'}],
                 'named':{'car':{'ssid':'d'}},'mirrors':['http://u:***@cam']}
                """));
    assertThat(split.paths())
        .containsExactly(
            "password", "wifi.passphrase", "others[1].passphrase", "named.car.passphrase");
    assertThat(split.values()).containsOnly("one", "two", "three", "four", "five", "six");
    assertThat(stored).isEqualTo(json(STORED));
  }

  @ParameterizedTest
  @CsvSource({
    "http://admin:p@ss:$1@cam:81/a@b, http://admin:***@cam:81/a@b",
    "HTTP://:secret@[::1]/, HTTP://:***@[::1]/",
    "http://cam/v?user=a&pwd=b&fps=5, http://cam/v?user=a&pwd=***&fps=5",
    "http://cam/v?loginpas=b#top, http://cam/v?loginpas=***#top",
    "http://u:p@cam/?API_KEY=k&token=t, http://u:***@cam/?API_KEY=***&token=***",
    "http://admin@cam:81/a:b@c?fps=5, http://admin@cam:81/a:b@c?fps=5"
  })
  void masksThePasswordsInAUrl(String url, String shown) {
    Secrets.Split split = Secrets.split(SCHEMA, Json.object().put("url", url));

    assertThat(split.visible().get("url").asString()).isEqualTo(shown);
    assertThat(Secrets.isMasked(URI.create(url))).isFalse();
    assertThat(Secrets.isMasked(URI.create(shown))).isEqualTo(!shown.equals(url));
  }

  @Test
  void knowsTheSpellingInWhichAUrlIsSent() {
    assertThat(Secrets.split(SCHEMA, json("{'url':'http://cam/?pwd=šifra'}")).values())
        .contains("šifra", "%C5%A1ifra");
  }

  @Test
  void whatWasShownRestoresToWhatWasStored() {
    ObjectNode edited = Secrets.split(SCHEMA, json(STORED)).visible();

    Secrets.restore(SCHEMA, json(STORED), edited);

    assertThat(edited).isEqualTo(json(STORED));
  }

  @Test
  void aNewValueOrNullOrALeftOutGroupIsKept() {
    String edit = "{'url':'http://u:***@other','password':null,'others':[{},{'passphrase':'new'}]}";
    ObjectNode edited = json(edit);

    Secrets.restore(SCHEMA, json(STORED), edited);

    assertThat(edited).isEqualTo(json(edit));
  }

  @Test
  void anEditOfTheWrongTypeIsLeftForValidation() {
    String edit = "{'url':{},'password':1,'wifi':[1],'others':'x','named':[],'mirrors':[{},2]}";
    ObjectNode edited = json(edit);

    Secrets.restore(SCHEMA, json(STORED), edited);

    assertThat(edited).isEqualTo(json(edit));
  }

  /** Trying each "pw" against the rest of the name would take an hour. */
  @Test
  void aLongNameInAQueryIsReadOnce() {
    String url = "http://cam/?" + "pw".repeat(200_000) + "&pw=";

    assertThat(Secrets.split(SCHEMA, Json.object().put("url", url + "a")).visible())
        .isEqualTo(Json.object().put("url", url + "***"));
  }

  private static ObjectNode json(String text) {
    return (ObjectNode) Json.MAPPER.readTree(text.replace('\'', '"'));
  }
}
