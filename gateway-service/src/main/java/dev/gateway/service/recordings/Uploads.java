package dev.gateway.service.recordings;

import static dev.gateway.service.recordings.Recordings.offLoop;

import dev.gateway.clips.Recording;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.JsonBodyReader;
import dev.gateway.session.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Streams a client's file into the archive. */
@Component
final class Uploads {
  private static final int MAX_AT_ONCE = 8;
  private static final Duration MAX_SILENCE = Duration.ofSeconds(60);

  private final Semaphore slots = new Semaphore(MAX_AT_ONCE);
  private final long maxBytes;
  private final Path folder;
  private final Space space;
  private final Intake intake;

  Uploads(GatewayProperties properties, Shelves shelves, Space space, Intake intake)
      throws IOException {
    this.maxBytes = Math.min(properties.recordings().maxUploadSize().toBytes(), space.quota());
    this.folder = shelves.work("uploads");
    this.space = space;
    this.intake = intake;
    FileSystemUtils.deleteRecursively(folder);
  }

  Mono<Recording> take(String device, String name, ServerHttpRequest request) {
    if (!name.matches("[^\\p{Cc}/\\\\]{1,255}") || name.matches("[. ]*")) {
      throw new InvalidInput(
          "name", "must be a file's name of up to 255 characters, without a folder");
    }
    HttpHeaders headers = request.getHeaders();
    if (StringUtils.startsWithIgnoreCase(
        headers.getFirst(HttpHeaders.CONTENT_TYPE), "multipart/")) {
      throw new InvalidInput(
          "body", "must be the file itself and not a form; use curl --data-binary");
    }
    requireAllowed(headers.getContentLength());
    Flux<byte[]> body =
        request
            .getBody()
            .map(JsonBodyReader::drain)
            .timeout(
                MAX_SILENCE,
                Mono.error(
                    () ->
                        new ApiError(
                            HttpStatus.REQUEST_TIMEOUT,
                            "request-timeout",
                            "The body stopped arriving")));
    return Mono.usingWhen(
        Mono.fromSupplier(() -> new Upload(headers.getContentLength())),
        upload ->
            body.concatMap(piece -> offLoop(() -> upload.write(piece)), 4)
                .then(offLoop(() -> upload.finish(NewRecording.upload(device, name, Times.now())))),
        upload -> offLoop(upload::close));
  }

  private void requireAllowed(long size) {
    if (size > maxBytes) {
      throw new ApiError(
          HttpStatus.CONTENT_TOO_LARGE,
          "body-too-large",
          "The file is larger than "
              + maxBytes
              + " bytes; see gateway.recordings.max-upload-size and max-size");
    }
  }

  /** A client that leaves may close it during a write, so its methods take turns. */
  private final class Upload {
    private final Path file = folder.resolve(UUID.randomUUID().toString());
    private final MessageDigest digest = Sha256.start();
    private final Space.Claim claim = space.claim(null);
    private final long announced;
    private OutputStream out = OutputStream.nullOutputStream();
    private long size;
    private boolean closed;

    Upload(long announced) {
      this.announced = announced;
      if (!slots.tryAcquire()) {
        throw new ApiError(
            HttpStatus.TOO_MANY_REQUESTS,
            "too-many-uploads",
            MAX_AT_ONCE + " uploads are under way; try again later");
      }
    }

    synchronized boolean write(byte[] piece) throws IOException {
      if (closed || piece.length == 0) {
        return false;
      }
      requireAllowed(size + piece.length);
      if (size == 0 && announced > 0) {
        // Or recordings would go, step by step, for a file that is refused in the end.
        claim.check(announced);
      }
      if (announced < 0) {
        claim.borrow(size + piece.length);
      } else {
        // Only as the bytes arrive, or a header alone could empty the archive.
        claim.growAhead(size + piece.length, announced);
      }
      if (size == 0) {
        Files.createDirectories(folder);
        out = new DigestOutputStream(Files.newOutputStream(file), digest);
      }
      out.write(piece);
      size += piece.length;
      claim.written(size);
      return true;
    }

    synchronized Recording finish(NewRecording next) throws IOException {
      if (size == 0) {
        throw new InvalidInput("body", "is empty; send the file's bytes");
      }
      out.close();
      claim.growTo(size);
      var whole = new Intake.Whole(file, Sha256.finish(digest), null, null);
      return intake.add(next, whole, (transaction, recording) -> claim.close());
    }

    synchronized boolean close() throws IOException {
      closed = true;
      claim.close();
      slots.release();
      out.close();
      return Files.deleteIfExists(file);
    }
  }
}
