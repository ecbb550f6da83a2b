package dev.gateway.drivers.remote;

import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.Doc;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Secret;
import dev.gateway.link.http.HttpTarget;
import dev.gateway.video.Recorder;
import jakarta.validation.constraints.Pattern;
import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The settings of the {@code remote} driver. */
public record RemoteSettings(
    @Doc("The far gateway, such as https://lab-pc.example:8080.") URI url,
    @Doc(
            "A token of the far gateway for that device, with the control scope, or read to only watch.")
        @Secret
        @Pattern(
            regexp = "^[!-~]+$",
            message = "must be the token alone, without spaces or line breaks")
        String token,
    @Doc("The device's id on the far gateway.")
        @Pattern(
            regexp = "^[a-z0-9-]{1,64}$",
            message = "must be up to 64 lower-case letters, digits and hyphens")
        String device,
    @Doc("Trust exactly the certificate with this fingerprint, such as a self-signed one.")
        @Pattern(regexp = "^([0-9a-fA-F]{2}:?){32}$", message = "must be 64 hex digits")
        @Nullable String certificateSha256,
    @Doc(Recorder.KEEP_LIVE_DOC) @Default("false") boolean keepLive) {
  public RemoteSettings {
    HttpTarget.requireHttp("url", url);
    if (url.getRawAuthority().contains("@")
        || url.getRawQuery() != null
        || url.getRawFragment() != null) {
      throw new InvalidInput(
          "url", "must have no login, query or fragment; the token is a setting of its own");
    }
  }

  HttpTarget socket() {
    return at(api().replaceFirst("(?i)^http", "ws") + "/ws");
  }

  HttpTarget video() {
    return at(api() + "/devices/" + device + "/video.mjpeg");
  }

  /** People give the API's root as readily as the gateway's. A proxy may add a path before it. */
  private String api() {
    String rest = url.getRawSchemeSpecificPart().replaceFirst("(/api/v1)?(?<!/)/*+$", "");
    return url.getScheme().toLowerCase(Locale.ROOT) + ":" + rest + "/api/v1";
  }

  private HttpTarget at(String address) {
    return new HttpTarget(URI.create(address), null, null, certificateSha256);
  }

  @Override
  public String toString() {
    return "RemoteSettings[" + device + " at " + socket() + "]";
  }
}
