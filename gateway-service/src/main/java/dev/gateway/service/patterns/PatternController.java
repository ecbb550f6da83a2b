package dev.gateway.service.patterns;

import dev.gateway.device.shape.Doc;
import dev.gateway.haptics.files.PatternFiles;
import dev.gateway.haptics.files.PatternFormat;
import dev.gateway.service.web.Page;
import dev.gateway.service.web.WholeBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@Tag(name = "patterns", description = "What haptic devices play")
final class PatternController {
  private static final String FILE = MediaType.APPLICATION_OCTET_STREAM_VALUE;

  record ImportedPatterns(@Doc("In the order of the file.") List<PatternView> patterns) {}

  private final Patterns patterns;

  PatternController(Patterns patterns) {
    this.patterns = patterns;
  }

  @Operation(summary = "List the patterns")
  @GetMapping("/patterns")
  Page<PatternView> listPatterns(
      @RequestParam @Nullable Integer limit, @RequestParam @Nullable String after) {
    return Page.byId(patterns.list(), PatternView::name, limit, after);
  }

  @Operation(summary = "Read a pattern's format, length and positions")
  @GetMapping("/patterns/{name}")
  PatternView getPattern(@PathVariable String name) {
    return patterns.view(name);
  }

  @Operation(summary = "Download a pattern's file as it came")
  @ApiResponse(
      responseCode = "200",
      description = "The file",
      content = @Content(mediaType = FILE, schema = @Schema(type = "string", format = "binary")))
  @GetMapping("/patterns/{name}/file")
  Mono<ResponseEntity<byte[]>> getPatternFile(@PathVariable String name) {
    ContentDisposition download =
        ContentDisposition.attachment()
            .filename(
                name.replaceAll("[/\\\\]", "_") + extension(patterns.view(name).format()),
                StandardCharsets.UTF_8)
            .build();
    return patterns
        .content(name)
        .map(
            ResponseEntity.ok()
                    .contentType(MediaType.APPLICATION_OCTET_STREAM)
                    .headers(headers -> headers.setContentDisposition(download))
                ::body);
  }

  private static String extension(PatternFormat format) {
    return switch (format) {
      case TACT -> ".tact";
      case SDK2_EVENT -> ".json";
      case SPN -> ".spn";
    };
  }

  @Operation(summary = "Store a .tact or .spn file as it is")
  @RequestBody(
      required = true,
      content = @Content(mediaType = FILE, schema = @Schema(type = "string", format = "binary")))
  @ApiResponse(responseCode = "200", description = "Replaced")
  @ApiResponse(responseCode = "201", description = "Created")
  @PutMapping("/patterns/{name}")
  Mono<ResponseEntity<PatternView>> putPattern(
      @PathVariable String name, ServerHttpRequest request) {
    HttpStatus status = patterns.find(name).isPresent() ? HttpStatus.OK : HttpStatus.CREATED;
    return WholeBody.read(request, PatternFiles.MAX_FILE_BYTES, PatternController::memoryFor)
        .flatMap(content -> patterns.put(name, content))
        .map(view -> ResponseEntity.status(status).body(view));
  }

  @Operation(summary = "Store every event of a bHaptics DefaultConfig.json, or none")
  @RequestBody(
      required = true,
      content = @Content(mediaType = FILE, schema = @Schema(type = "string", format = "binary")))
  @PostMapping("/patterns/import")
  Mono<ImportedPatterns> importPatterns(ServerHttpRequest request) {
    return WholeBody.read(request, PatternFiles.MAX_CONFIG_BYTES, PatternController::memoryFor)
        .flatMap(patterns::importConfig)
        .map(ImportedPatterns::new);
  }

  /** The file, and its patterns until they are stored. Only one at a time is a tree. */
  private static long memoryFor(byte[] file) {
    return 3L * file.length;
  }

  @Operation(summary = "Delete a pattern; what is playing plays on")
  @DeleteMapping("/patterns/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  Mono<Void> deletePattern(@PathVariable String name) {
    return patterns.delete(name);
  }
}
