package dev.gateway.drivers.visio;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.gateway.clips.Clip;
import dev.gateway.clips.ClipSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The topics for one kind of the device's stored files. */
record Shelf(
    String type,
    Clip.Media media,
    Topic<Out.FileList> list,
    Topic<In.Wanted> requestThumbnails,
    Topic<Out.Thumbnail> thumbnail,
    Topic<In.Wanted> request,
    Topic<Out.Offer> file,
    Topic<In.Receipt> received) {

  /** The type of clip for a corrected crop, which is on no shelf: it is offered once. */
  static final String CROP = "crop";

  static final List<Shelf> ALL =
      List.of(
          new Shelf(
              "picture",
              Clip.Media.PICTURE,
              Topic.PICTURE_LIST,
              Topic.REQUEST_PICTURE_THUMBNAILS,
              Topic.PICTURE_THUMBNAIL,
              Topic.REQUEST_PICTURES,
              Topic.PICTURE,
              Topic.RECEIVED_PICTURE),
          new Shelf(
              "video",
              Clip.Media.VIDEO,
              Topic.VIDEO_LIST,
              Topic.REQUEST_VIDEO_THUMBNAILS,
              Topic.VIDEO_THUMBNAIL,
              Topic.REQUEST_VIDEOS,
              Topic.VIDEO,
              Topic.RECEIVED_VIDEO));

  static final ClipSource.Words WORDS =
      new ClipSource.Words(
          Stream.concat(ALL.stream().map(Shelf::type), Stream.of(CROP))
              .collect(toUnmodifiableSet()),
          Set.of());

  static Optional<Shelf> of(String type) {
    return ALL.stream().filter(shelf -> shelf.type.equals(type)).findFirst();
  }

  static Topic<Out.Offer> fileTopicOf(String type) {
    return of(type).map(Shelf::file).orElse(Topic.CROP);
  }

  static Clip offeredOn(Topic<?> file, String name) {
    return ALL.stream()
        .filter(shelf -> shelf.file.equals(file))
        .findFirst()
        .map(shelf -> shelf.clip(name))
        .orElse(new Clip(name, Clip.Media.PICTURE, CROP, false, null, null));
  }

  /** Names are documented in two forms and without a zone, so no time is read from them. */
  Clip clip(String name) {
    return new Clip(name, media, type, false, null, null);
  }
}
