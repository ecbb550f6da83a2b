package dev.gateway.video;

import dev.gateway.device.GatewayService;
import dev.gateway.promise.Internal;

/**
 * The ffmpeg program that decodes RTSP streams.
 *
 * @param command a path, or a name to look for on the PATH
 */
@Internal
public record Ffmpeg(String command) implements GatewayService {}
