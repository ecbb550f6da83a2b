package dev.gateway.clips;

import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Provided;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A whole file in the gateway's archive. */
@Provided
public record Recording(
    String id,
    String device,
    Origin origin,
    @Doc("The name that it came with. Several recordings may share one.") String name,
    @Doc("As it is served, judged by the name's extension.") String contentType,
    @Doc("The clip's type, in the driver's words.") @Nullable String type,
    @Doc("Whether an incident or a person caused it.") boolean event,
    @Doc("The lens, such as front or rear.") @Nullable String direction,
    @Doc("When it began, or else when it was stored.") Instant time,
    @Doc("When it ended, if that is known.") @Nullable Instant endTime,
    Instant storedAt,
    @Doc("In bytes.") long size,
    @Doc("Of the content, in lower-case hexadecimal.") String sha256,
    @Doc("Whether it has a thumbnail.") boolean thumbnail,
    @Doc("Whether it has a GPS track.") boolean track,
    @Doc("What keeps it from clean-up, such as manual, event or run. Empty if nothing does.")
        List<String> protectedBy,
    @Doc("Its file is gone from the disk, or has another size.") boolean missing,
    Contexts contexts) {

  /** A token that is limited to contexts needs one of each list. An empty list is open to all. */
  public record Contexts(
      @Doc("For its description and its thumbnail.") Set<String> preview,
      @Doc("For its content and its track, and for changing it.") Set<String> content) {
    public static final Contexts NONE = new Contexts(Set.of(), Set.of());

    /** Sorted, so that its JSON is the same each time. */
    public Contexts {
      preview = Collections.unmodifiableSet(new TreeSet<>(preview));
      content = Collections.unmodifiableSet(new TreeSet<>(content));
    }
  }

  /** How a recording came into the archive. */
  public enum Origin {
    /** Copied from the device's own storage. */
    DEVICE,
    /** Kept from the live picture. */
    LIVE,
    /** Sent by a client. */
    UPLOAD
  }
}
