package dev.gateway.service.measurements;

import dev.gateway.colourfiles.ImportOptions;
import dev.gateway.colourfiles.InvalidFile;
import dev.gateway.colourfiles.Scale;
import dev.gateway.colourfiles.StandardsFile;
import dev.gateway.device.shape.Doc;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.Problem;
import dev.gateway.service.web.WholeBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@RestController
@Tag(name = "standards", description = "Named target colours with a tolerance")
final class ImportController {
  /** What an import did, and how it read the file. */
  record Imported(
      int created,
      int replaced,
      @Doc("The encoding that the file was read in.") String encoding,
      @Doc("That of its spectra or XYZ; null if it has neither.") @Nullable Scale scale,
      @Doc("The lines among or below the rows that were taken for notes.") List<Long> skippedLines,
      @Doc("In the order of the file.") List<ImportedStandard> standards) {}

  /** The standard that a row became. */
  record ImportedStandard(long line, String id, String name) {}

  /** A row of twenty bytes becomes several records. */
  private static final long MEMORY_PER_BYTE = 32;

  private final Standards standards;
  private final int maxBytes;

  ImportController(Standards standards, GatewayProperties properties) {
    this.standards = standards;
    this.maxBytes = (int) properties.maxBodySize().toBytes();
  }

  @Operation(
      summary = "Create standards from a CSV or CGATS file: all of its rows, or none",
      requestBody =
          @RequestBody(
              description = "The file as it is, under any Content-Type.",
              required = true,
              content =
                  @Content(
                      mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                      schema = @Schema(type = "string", format = "binary"))))
  @PostMapping("/standards/import")
  Mono<Imported> importStandards(
      @Parameter(description = "Replace the standards whose ids are taken.")
          @RequestParam(defaultValue = "false")
          boolean replace,
      @Parameter(description = "Of spectra and XYZ: fraction (0 to 1) or percent.") @RequestParam
          @Nullable String scale,
      @Parameter(description = "Such as windows-1251, for a file with no byte-order mark.")
          @RequestParam
          @Nullable String encoding,
      @Parameter(description = "For rows that name none. Left out, D50.") @RequestParam
          @Nullable String illuminant,
      @Parameter(description = "For rows that name none: 2, the default, or 10.") @RequestParam
          @Nullable String observer,
      @Parameter(description = "For rows that name none: M0, M1 or M2.") @RequestParam
          @Nullable String mode,
      @Parameter(description = "For rows that name none. Left out, 2.") @RequestParam
          @Nullable String tolerance,
      @Parameter(description = "For rows that name none. Left out, ciede2000.") @RequestParam
          @Nullable String formula,
      ServerHttpRequest request) {
    ImportOptions options =
        new ImportParameters(scale, encoding, illuminant, observer, mode, tolerance, formula)
            .options();
    if (MediaType.MULTIPART_FORM_DATA.isCompatibleWith(request.getHeaders().getContentType())) {
      throw refusal(
          "invalid-file",
          "Send the file itself as the body, not in a form; with curl, use --data-binary");
    }
    return WholeBody.read(request, maxBytes, file -> MEMORY_PER_BYTE * file.length)
        .publishOn(Schedulers.boundedElastic())
        .flatMap(bytes -> save(StandardsFile.read(bytes, options), replace))
        .onErrorMap(
            InvalidFile.class,
            why ->
                refusal(
                    why.ambiguous() ? "ambiguous-file" : "invalid-file",
                    String.valueOf(why.getMessage())))
        .onErrorMap(ApiError.class, ImportController::withCure);
  }

  private Mono<Imported> save(StandardsFile file, boolean replace) {
    List<Standard> all = FileStandards.of(file.entries());
    List<ImportedStandard> rows =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    new ImportedStandard(
                        file.entries().get(i).line(), all.get(i).id(), all.get(i).name()))
            .toList();
    String encoding = file.encoding().name();
    Scale scale = file.scale();
    List<Long> skipped = file.skippedLines();
    return standards
        .saveAll(all, replace)
        .map(
            saved ->
                new Imported(saved.created(), saved.replaced(), encoding, scale, skipped, rows));
  }

  private static ApiError refusal(String code, String detail) {
    return new ApiError(HttpStatus.BAD_REQUEST, code, detail);
  }

  private static ApiError withCure(ApiError error) {
    Problem problem = Problem.of(error);
    return problem.code().equals("standard-exists")
        ? new ApiError(
            HttpStatus.CONFLICT,
            problem.code(),
            problem.detail() + " by adding replace=true. Nothing was imported.")
        : error;
  }
}
