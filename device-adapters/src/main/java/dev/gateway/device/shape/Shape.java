package dev.gateway.device.shape;

import dev.gateway.promise.Internal;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A Java type with its JSON schema. Records are described by {@link Doc}, {@link Default}, {@link
 * Secret}, JSpecify's {@code @Nullable} and Jakarta Validation constraints.
 */
public final class Shape<T> {
  private static final Validator VALIDATOR =
      Validation.byDefaultProvider()
          .configure()
          .ignoreXmlConfiguration()
          .messageInterpolator(
              new ParameterMessageInterpolator(Set.of(), Locale.ROOT, any -> Locale.ROOT, false))
          .buildValidatorFactory()
          .getValidator();

  private final Class<T> type;
  private final ObjectNode schema;

  private final List<Shape<?>> neighbours;

  private Shape(Class<T> type, ObjectNode schema, List<Shape<?>> neighbours) {
    this.type = type;
    this.schema = schema;
    this.neighbours = neighbours;
  }

  public static <T> Shape<T> of(Class<T> type) {
    return new Shape<>(type, Schemas.inline(type), List.of());
  }

  /** For a value that has a schema and no record. Only its structure is checked. */
  @Internal
  public static Shape<JsonNode> described(ObjectNode schema) {
    return new Shape<>(JsonNode.class, schema.deepCopy(), List.of());
  }

  /** Also takes another record's optional members, which are checked and then left out. */
  @Internal
  public Shape<T> beside(Shape<?> other) {
    ObjectNode both = schema();
    both.withObjectProperty("properties").setAll(other.schema().withObjectProperty("properties"));
    return new Shape<>(type, both, Stream.concat(neighbours.stream(), Stream.of(other)).toList());
  }

  /** States a number's limits in the schema. They are for clients, and are not checked here. */
  @Internal
  public Shape<T> between(long min, long max) {
    return new Shape<>(type, schema().put("minimum", min).put("maximum", max), neighbours);
  }

  /**
   * Describes a member whose type depends on the text in another. This adds to the schema only: the
   * record's constructor checks the member.
   *
   * @param cases the member's shape for each value of the tag
   */
  public Shape<T> withCases(String tag, String member, Map<String, Shape<?>> cases) {
    ObjectNode all = schema();
    ArrayNode choices = all.putArray("oneOf");
    cases.forEach(
        (name, shape) -> {
          ObjectNode members = choices.addObject().put("title", name).putObject("properties");
          members.putObject(tag).put("type", "string").putArray("enum").add(name);
          members.set(member, shape.schema());
        });
    return new Shape<>(type, all, neighbours);
  }

  /** Reads this record's members out of an object that has others too. */
  @Internal
  public T readAmong(ObjectNode json) {
    return read(json.deepCopy().retain(members()));
  }

  private Collection<String> members() {
    return schema.path("properties").propertyNames();
  }

  public Class<T> type() {
    return type;
  }

  /** The schema for input, which forbids unknown members. */
  public ObjectNode schema() {
    return schema.deepCopy();
  }

  /** The schema for output, which forbids none, since a later release may add some. */
  @Internal
  public ObjectNode openSchema() {
    ObjectNode open = schema();
    allowUnknown(open);
    return open;
  }

  private static void allowUnknown(JsonNode schema) {
    if (schema instanceof ObjectNode object && object.path("additionalProperties").isBoolean()) {
      object.remove("additionalProperties");
    }
    schema.forEach(Shape::allowUnknown);
  }

  /**
   * Reads a value strictly: nothing is coerced and nothing is ignored.
   *
   * @throws InvalidInput naming the first field at fault
   */
  public T read(JsonNode json) {
    return readNormal(normalise(json));
  }

  /** As {@link #read}, for what {@link #normalise} gave. */
  @Internal
  public T readNormal(JsonNode normal) {
    JsonNode own = neighbours.isEmpty() ? normal : normal.deepCopy();
    for (Shape<?> neighbour : neighbours) {
      neighbour.readAmong((ObjectNode) own);
      ((ObjectNode) own).remove(neighbour.members());
    }
    T value = bind(own);
    Optional<ConstraintViolation<T>> violation =
        VALIDATOR.validate(value).stream()
            .min(Comparator.comparing(each -> each.getPropertyPath() + each.getMessage()));
    if (violation.isPresent()) {
      String path = violation.get().getPropertyPath().toString().replaceAll("\\.<[^>]*>", "");
      throw new InvalidInput(path, violation.get().getMessage());
    }
    return value;
  }

  /** The JSON with defaults filled in and null members left out; only its structure is checked. */
  @Internal
  public JsonNode normalise(JsonNode json) {
    return Structure.conform(schema, json, "");
  }

  /** The same text in any order of members, and after the record has gained one with a default. */
  @Internal
  public String essence(JsonNode normal) {
    return Structure.essence(schema, normal).toString();
  }

  private T bind(JsonNode json) {
    try {
      return Json.MAPPER.treeToValue(json, type);
    } catch (JacksonException e) {
      String path = "";
      for (JacksonException.Reference step : e.getPath()) {
        String name = step.getPropertyName();
        path = InvalidInput.join(path, name != null ? name : "[" + step.getIndex() + "]");
      }
      throw explain(e).under(path);
    }
  }

  private static InvalidInput explain(JacksonException e) {
    if (e.getCause() instanceof InvalidInput invalid) {
      return invalid;
    }
    if (e instanceof ValueInstantiationException && e.getCause() != null) {
      return new InvalidInput("", "is not valid: " + e.getCause().getMessage());
    }
    Class<?> wanted = e instanceof MismatchedInputException m ? m.getTargetType() : null;
    if (wanted == Duration.class) {
      return new InvalidInput("", "must be an ISO 8601 duration such as PT30S or PT10M");
    }
    if (wanted == Instant.class) {
      return new InvalidInput("", Structure.TIME_RULE);
    }
    if (wanted == URI.class) {
      return new InvalidInput("", "must be a URL, with spaces and the like percent-encoded");
    }
    return new InvalidInput("", "is out of range");
  }
}
