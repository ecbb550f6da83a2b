package dev.gateway.drivers.blackvue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceError;
import dev.gateway.harness.Fuzzing;
import dev.gateway.link.http.HttpReply;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import io.netty.handler.codec.http.DefaultHttpHeadersFactory;
import java.time.ZoneId;
import java.util.List;
import reactor.core.publisher.Flux;

class BlackvueFuzzTest implements FuzzSuite {

  private static final ZoneId ZONE = ZoneId.of("Europe/Zagreb");
  private static final List<CardField> FIELDS =
      List.of(new CardField("a", 0, 4, false, false), new CardField("b", 2, 8, true, true));

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("blackvue-index", BlackvueFuzzTest::documents)
            .refusing(DeviceError.class)
            .seeds(
                "v:3.00\r\nn:/Record/20250602_081500_NF.mp4,s:1000000\r\nn:/Record/a.mp4,s:1\r\n",
                "v:1\n[firmware]\r\nversion = 1.007\r\n[config]\r\nmodel=x"),
        Target.ofBytes("blackvue-json", BlackvueFuzzTest::replies)
            .refusing(DeviceError.class)
            .json(
                "{'filelist':[{'filename':'20251026_023000_EFL.mp4'}],'accessible':true}",
                "{'filelist':null,'resultcode':'BC_ERR_OK','metadata':{'gps':'YWJj'}}"),
        Target.ofText("blackvue-range", BlackvueFuzzTest::range)
            .refusing(DeviceError.class)
            .seeds("bytes 0-9/10"),
        Target.ofBytes(
                "blackvue-live",
                stream -> Fuzzing.assertWritable(Fuzzing.frames(stream, () -> LiveData::next)))
            .seeds(
                "--x\r\n{\"GPS\":{\"LATITUDE\":45.8, \"LONGITUDE\":\"-15.9\"}}",
                "{\"3G\":{\"FrontRear\":1,\"LeftRight\":-2,\"UpperLower\":128}}"),
        Target.ofBytes(
                "blackvue-exam",
                stream ->
                    Fuzzing.frames(stream, () -> ExamCodec::reply)
                        .forEach(body -> CardInfo.of(body, FIELDS)))
            .refusing(DeviceError.class)
            .hex("00000001 07d0 000f 0000000a 00010203040506070809 00000001 07d0 0010 00000000"));
  }

  private static void documents(byte[] body) {
    Replies.firmware(body);
    Replies.legacyIndex(body).forEach(BlackvueFuzzTest::name);
  }

  private static void replies(byte[] body) {
    Replies.isAccessibleReply(body);
    Replies.metadata(body, "gps");
    Replies.newIndex(body).forEach(BlackvueFuzzTest::name);
  }

  private static void name(String name) {
    assertThat(ClipNames.clip(name, ZONE).name()).isEqualTo(name);
    assertThat(name + ClipNames.thumbnail(name).orElse("") + ClipNames.track(name).orElse(""))
        .doesNotContain("/", "\\", "..", "?", "%", " ");
  }

  /** From offset 0 the card asks nothing more, so it needs no link. */
  private static void range(String header) {
    var headers = DefaultHttpHeadersFactory.headersFactory().withValidation(false).newHeaders();
    var reply = new HttpReply(206, headers.set("Content-Range", header), 10L, Flux.empty());
    var download =
        new Card(null, Generation.NEW, ZONE, () -> {}, () -> {})
            .download(ClipNames.clip("a.mp4", ZONE), 0, reply)
            .block();
    assertThat(download.size()).isEqualTo(10);
  }
}
