package dev.gateway.service.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.device.DeviceError;
import dev.gateway.device.Driver;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import dev.gateway.device.shape.Secrets;
import dev.gateway.device.shape.Shape;
import dev.gateway.service.drivers.DriverView;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.session.Call;
import dev.gateway.session.Networked;
import dev.gateway.session.Setup;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DevicesFuzzTest implements FuzzSuite {

  private static final Map<String, Driver<?>> DRIVERS = drivers();
  private static final Shape<DeviceSpec> SPEC = Shape.of(DeviceSpec.class);
  private static final String URL_WORDS =
      "*** [::1] [fe80::1%25a] %ff :0 pw / \u0301\u0316 https rtsps wss";
  private static final String[] SETTINGS =
      """
  {'driver':'mjpeg','name':'a','settings':{'url':'http://u:p@a.example:81/b?pwd=c','password':'p','frameTimeout':'PT1S','hardwareId':'0a0b'}}
  {'driver':'rtsp','settings':{'url':'rtsp://u:p@cam_1/b;token=c','transport':'udp','maxFps':5}}
  {'driver':'remote','settings':{'url':'https://a.example/api/v1/','token':'t','device':'a'}}
  {'driver':'bhaptics-player','settings':{'url':'ws://a.example:15881/?a=b'}}
  {'driver':'bhaptics','settings':{'address':'02:00:00:00:00:01','model':'arm','side':'left'}}
  {'driver':'blackvue','settings':{'host':'a','timeZone':'+01:00','wifi':{'interface':'wlan1','ssid':'a','passphrase':'12345678'}}}
  {'driver':'blackvue-exam','settings':{'host':'[::1]','liveUrl':'http://a/b','cardFields':[{'name':'a','offset':4}]}}
  {'driver':'nad','settings':{'serialPort':'/dev/a','dialect':'rs232','maxVolume':-20}}
  {'driver':'nad-d7050','settings':{'host':'192.0.2.1'}}
  {'driver':'cr30','settings':{'serialPort':'/dev/a'}}
  {'driver':'force-feedback','settings':{'path':'/dev/a'}}
  {'driver':'nix','settings':{'library':'/a/b.so','licenceOptions':'a','licenceSignature':'b'}}
  {'driver':'skinetic','settings':{'library':'/a/b.so','serial':1,'actuators':{'VestFront':[[0,1],[2,3]]}}}
  {'driver':'ax-visio','settings':{'deviceName':'a','apiKey':'k','hotspot':{'linger':'PT1S'},'scp':{'username':'u','password':'p','directory':'a'}}}
  """
          .lines()
          .toArray(String[]::new);
  private static final String[] INPUTS =
      """
  {'driver':'blackvue-exam','action':'set-label','input':{'text':'A12'}}
  {'driver':'blackvue','action':'sync-clips','input':{'from':'2030-01-31T08:00:00Z','to':'2030-02-01T00:00:00Z','types':['event']}}
  {'driver':'nad','action':'set-variable','input':{'name':'Main.Bass','value':'2'}}
  {'driver':'nad','action':'set-zone','input':{'zone':2,'power':true,'volume':-40.5,'source':'1'}}
  {'driver':'cr30','action':'measure','input':{'name':'a','illuminant':'D65','observer':10}}
  {'driver':'bhaptics','action':'play','input':{'pattern':'a','speed':2,'startMs':1,'maxDurationMs':9,'accumulation':{'fallback':'b','windowMs':9}}}
  {'driver':'bhaptics','action':'play-dots','input':{'levels':{'Head':[0,100]},'durationMs':9}}
  {'driver':'bhaptics','action':'play-path','input':{'position':'Head','points':[{'x':0,'y':1}],'durationMs':9}}
  {'driver':'force-feedback','action':'upload-effect','input':{'effect':'a','force':{'durationMs':9,'periodic':{'periodMs':9,'magnitude':1}}}}
  {'driver':'force-feedback','action':'upload-effect','input':{'effect':'a','force':{'durationMs':9,'condition':{'kind':'spring','x':{'coefficient':1}}}}}
  {'driver':'ax-visio','action':'use-context','input':{'context':'PictureContext','client':'a','duration':'PT1M'}}
  {'driver':'ax-visio','action':'publish','input':{'topic':'RenderPixelGraphic','value':{'duration':1,'graphic':'iVBORw=='}}}
  {'driver':'ax-visio','action':'publish','input':{'topic':'RequestPictures','value':{'fileNames':['a']}}}
  {'driver':'ax-visio','action':'send-file','input':{'recording':'a','fileName':'a.jpg'}}
  """
          .lines()
          .toArray(String[]::new);
  private static final String FAR =
      """
  {'input':{'a':['x'],'b':1},'description':{'capabilities':['lamp'],'contexts':['A'],
    'actions':[{'name':'turn-on','description':'','repeatable':true,'queueFor':'PT1M','output':{},
      'input':{'type':'object','required':['a'],'additionalProperties':false,'properties':{
        'a':{'type':['array','null'],'items':{'type':'string','format':'uri','enum':['x']}},
        'b':{'anyOf':[{'type':'null'},{'type':'integer'}]},'c':{'allOf':[{}],'default':1}}}}],
    'properties':[{'name':'level','schema':{'type':'object'},'writable':true}],
    'events':[{'name':'pressed','schema':{},'telemetry':true}]}}""";

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("settings", body -> define(JsonBodyReader.parse(body), false))
            .refusing(ApiError.class, InvalidInput.class)
            .json(SETTINGS)
            .words(URL_WORDS),
        Target.ofBytes("settings-in-yaml", body -> define(JsonBodyReader.parse(body), true))
            .refusing(ApiError.class, InvalidInput.class)
            .json(
                "{'driver':'blackvue-exam','settings':{'HOST':'a','keep-live':'TRUE','card_fields':{'0':{'name':'a','offset':'4'}}}}",
                "{'driver':'mjpeg','settings':{'url':'http://a','poll-interval':'200ms','frametimeout':5,'max-frame-bytes':'2048.0'}}")
            .words("${UNSET} 1d 1ns"),
        Target.ofBytes("action-inputs", DevicesFuzzTest::call)
            .refusing(ApiError.class, InvalidInput.class, DeviceError.class)
            .json(INPUTS),
        Target.ofBytes("far-description", DevicesFuzzTest::mount)
            .refusing(ApiError.class, InvalidInput.class, DeviceError.class)
            .json(FAR)
            .words("anyOf allOf number boolean date-time null"));
  }

  @Test
  void aNumberOfTooManyDigitsInYamlNamesItsSetting() {
    ObjectNode spec = Json.object().put("driver", "nad-d7050");
    spec.putObject("settings").put("host", "a").put("port", "1".repeat(2000));

    assertThatThrownBy(() -> define(spec, true))
        .hasMessageStartingWith("port must be a whole number");
  }

  private static void define(JsonNode body, boolean fromYaml) {
    DeviceSpec spec = SPEC.read(body);
    Driver<?> driver = driver(spec.driver());
    JsonNode schema = driver.info().settings().schema();
    Setup<?> setup =
        checked(
            () ->
                Setup.of(
                    driver, fromYaml ? LooseJson.fit(schema, spec.settings()) : spec.settings()));
    assertThatNoException()
        .isThrownBy(
            () -> {
              setup.host();
              assertThat(setup.settings().toString()).isNotEmpty();
              // It opens after a restart, and a client may send back what it was shown.
              assertThat(Setup.of(driver, Json.tree(setup.json())).secrets().paths())
                  .isEqualTo(setup.secrets().paths());
              ObjectNode shown = setup.secrets().visible();
              Secrets.restore(schema, setup.json(), shown);
              assertThat(Setup.of(driver, shown).json()).isEqualTo(setup.json());
            });
  }

  private static Map<String, Driver<?>> drivers() {
    Map<String, Driver<?>> all = new HashMap<>();
    for (Driver<?> driver : ServiceLoader.load(Driver.class)) {
      all.put(driver.info().id(), Networked.ifItIs(driver));
    }
    return all;
  }

  private static Driver<?> driver(String id) {
    return Optional.ofNullable(DRIVERS.get(id))
        .orElseThrow(() -> new InvalidInput("driver", "is unknown"));
  }

  /**
   * A shape words any exception from a record's constructor as a refusal, and would hide a fault.
   */
  private static <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInput refusal) {
      assertThat(refusal).hasMessageNotContaining(" is not valid: ");
      throw refusal;
    }
  }

  private static void call(byte[] body) {
    JsonNode request = JsonBodyReader.parse(body);
    DriverInfo<?> driver = driver(request.path("driver").asString("")).info();
    String action = request.path("action").asString("");
    Call call = checked(() -> Call.action(driver, action, request.path("input")));
    // A held command is read back from its JSON.
    assertThatNoException().isThrownBy(() -> Call.action(driver, action, Json.tree(call.json())));
  }

  /**
   * A description that is taken must serve for showing the device, and for checking calls to it.
   */
  private static void mount(byte[] body) {
    JsonNode json = JsonBodyReader.parse(body);
    DriverInfo<?> mounted;
    try {
      mounted = new FarDescription(json.path("description"), null).addedTo(driver("remote").info());
    } catch (RuntimeException malformed) {
      throw DeviceError.protocol("malformed");
    }
    Json.text(DriverView.of(mounted));
    mounted.actions().forEach(action -> Call.action(mounted, action.name(), json.path("input")));
    mounted.properties().stream()
        .filter(it -> it.setter().isPresent())
        .forEach(it -> Call.property(mounted, it.name(), json.path("input")));
  }
}
