package dev.gateway.device.shape;

import dev.gateway.promise.Internal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Keeps secret settings write-only: {@link Secret} members, and passwords written into URLs. */
@Internal
public final class Secrets {
  private static final String MASK = "***";

  /** The password before the host, or a query value under a name that cameras use for one. */
  private static final Pattern IN_URL =
      Pattern.compile(
          "(?i)(^\\w+://[^/?#:]*:)([^/?#]+)(?=@)"
              + "|([?&;][\\w.-]*(?:pas|pwd|pw|token|key|secret|auth|sig)[\\w.-]*=)([^&#]+)");

  private Secrets() {}

  /**
   * Settings split for showing.
   *
   * @param visible without secret members, and with the secret parts of URLs masked
   * @param paths the secret members that are set
   * @param values every secret, in each spelling that may reach the wire
   */
  public record Split(ObjectNode visible, List<String> paths, Set<String> values) {}

  public static Split split(JsonNode schema, ObjectNode settings) {
    Split split = new Split(settings.deepCopy(), new ArrayList<>(), new HashSet<>());
    hide(schema, split.visible(), "", split);
    return split;
  }

  private static void hide(JsonNode schema, JsonNode value, String path, Split into) {
    for (int i = 0; value instanceof ArrayNode list && i < list.size(); i++) {
      if (isUrl(schema.path("items"))) {
        list.set(i, maskUrl(list.get(i).asString(""), into.values()));
      }
      hide(schema.path("items"), list.get(i), path + "[" + i + "]", into);
    }
    if (!(value instanceof ObjectNode object)) {
      return;
    }
    for (String name : List.copyOf(object.propertyNames())) {
      JsonNode member = memberOf(schema, name);
      if (isSecret(member)) {
        into.paths().add(InvalidInput.join(path, name));
        into.values().add(object.remove(name).asString(""));
      } else if (isUrl(member)) {
        object.put(name, maskUrl(object.get(name).asString(""), into.values()));
      } else {
        hide(member, object.get(name), InvalidInput.join(path, name), into);
      }
    }
  }

  /**
   * Puts stored secrets back into settings that were read, edited and sent again. A secret that is
   * left out, or a URL that is still in its masked form, keeps its stored value; null clears one.
   */
  public static void restore(JsonNode schema, JsonNode stored, JsonNode edited) {
    for (int i = 0; edited instanceof ArrayNode list && i < list.size(); i++) {
      if (isUrl(schema.path("items")) && isShownAs(stored.path(i), list.get(i))) {
        list.set(i, stored.get(i));
      }
      restore(schema.path("items"), stored.path(i), edited.get(i));
    }
    if (!(edited instanceof ObjectNode object)) {
      return;
    }
    for (var old : stored.properties()) {
      JsonNode member = memberOf(schema, old.getKey());
      JsonNode given = object.path(old.getKey());
      boolean untouched = isUrl(member) ? isShownAs(old.getValue(), given) : given.isMissingNode();
      if (untouched && (isSecret(member) || isUrl(member))) {
        object.set(old.getKey(), old.getValue());
      } else {
        restore(member, old.getValue(), given);
      }
    }
  }

  /** Whether a URL holds the mask in place of a secret, which would never work. */
  public static boolean isMasked(URI url) {
    Set<String> found = new HashSet<>();
    maskUrl(url.toString(), found);
    return found.contains(MASK);
  }

  private static String maskUrl(String url, Set<String> found) {
    return IN_URL
        .matcher(url)
        .replaceAll(
            match -> {
              int group = match.group(1) != null ? 1 : 3;
              found.add(match.group(group + 1));
              found.add(asSent(match.group(group + 1)));
              return Matcher.quoteReplacement(match.group(group) + MASK);
            });
  }

  /** A request line has what is not ASCII composed and percent-encoded. */
  private static String asSent(String secret) {
    try {
      return new URI("#" + secret).toASCIIString().substring(1);
    } catch (URISyntaxException e) {
      return secret;
    }
  }

  private static boolean isShownAs(JsonNode url, JsonNode shown) {
    return url.isString() && shown.asString("").equals(maskUrl(url.asString(), new HashSet<>()));
  }

  /** The schema of a record's component, or of a map's values. */
  private static JsonNode memberOf(JsonNode schema, String name) {
    JsonNode object = Schemas.unwrap(schema);
    JsonNode known = object.path("properties");
    return known.has(name) ? known.get(name) : object.path("additionalProperties");
  }

  private static boolean isSecret(JsonNode schema) {
    return schema.path("writeOnly").asBoolean(false);
  }

  private static boolean isUrl(JsonNode schema) {
    return !isSecret(schema) && schema.path("format").asString("").equals("uri");
  }
}
