package dev.gateway.service.video;

import dev.gateway.service.auth.Access;
import dev.gateway.service.web.RawStream;
import dev.gateway.service.web.Shutdown;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@Tag(name = "video", description = "Live pictures")
final class VideoController {
  private final Broadcasts broadcasts;
  private final Shutdown shutdown;

  VideoController(Broadcasts broadcasts, Shutdown shutdown) {
    this.broadcasts = broadcasts;
    this.shutdown = shutdown;
  }

  @Operation(summary = "Take a fresh picture")
  @ApiResponse(
      responseCode = "200",
      description = "A JPEG picture",
      content =
          @Content(
              mediaType = MediaType.IMAGE_JPEG_VALUE,
              schema = @Schema(type = "string", format = "binary")))
  @GetMapping("/devices/{id}/snapshot.jpg")
  Mono<ResponseEntity<byte[]>> getSnapshot(
      @AuthenticationPrincipal Access access, @PathVariable String id) {
    return broadcasts
        .of(access, id)
        .picture()
        .map(jpeg -> ResponseEntity.ok().contentType(MediaType.IMAGE_JPEG).body(jpeg));
  }

  @Operation(
      summary = "Watch the live picture",
      description =
          "The reply begins with the first picture, and stays open while the camera reconnects.")
  @ApiResponse(
      responseCode = "200",
      description = "An endless MJPEG stream",
      content =
          @Content(
              mediaType = "multipart/x-mixed-replace",
              schema = @Schema(type = "string", format = "binary")))
  @GetMapping("/devices/{id}/video.mjpeg")
  Mono<Void> getVideo(
      @AuthenticationPrincipal Access access,
      @PathVariable String id,
      @Parameter(description = "At most this many pictures a second.") @RequestParam
          @Nullable Double fps,
      ServerHttpResponse response) {
    long period = Broadcast.periodNanos(fps);
    Broadcast broadcast = broadcasts.of(access, id);
    return broadcast
        .picture()
        .flatMap(
            first -> {
              RawStream.nativeResponse(response).chunkedTransfer(false);
              return RawStream.open(
                  response,
                  Frame.CONTENT_TYPE,
                  Frame.opening(first),
                  channel ->
                      Mono.firstWithSignal(
                          broadcast.streamParts(channel, period),
                          access.ended(),
                          shutdown.begun()));
            });
  }
}
