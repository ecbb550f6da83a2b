package dev.gateway.device.shape;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import com.github.victools.jsonschema.module.jakarta.validation.JakartaValidationModule;
import com.github.victools.jsonschema.module.jakarta.validation.JakartaValidationOption;
import dev.gateway.promise.Internal;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.net.URI;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Derives JSON Schema 2020-12 from Java types. */
@Internal
public final class Schemas {
  private static final SchemaGenerator INLINE =
      new SchemaGenerator(configuration().with(Option.INLINE_ALL_SCHEMAS).build());

  private Schemas() {}

  /** A self-contained schema for input, in which unknown members are forbidden. */
  static synchronized ObjectNode inline(Type type) {
    ObjectNode schema = INLINE.generateSchema(type);
    rereadDefaults(schema);
    return schema;
  }

  /** Once here, and not for each input, so that a default equals the same value read from text. */
  private static void rereadDefaults(JsonNode schema) {
    if (schema instanceof ObjectNode object && object.has("default")) {
      object.set("default", Json.tree(object.get("default")));
    }
    schema.forEach(Schemas::rereadDefaults);
  }

  /** The rules: a component is required unless it is {@code @Nullable} or has a default. */
  public static SchemaGeneratorConfigBuilder configuration() {
    var builder =
        new SchemaGeneratorConfigBuilder(SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
            .without(Option.SCHEMA_VERSION_INDICATOR)
            .with(
                Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES,
                Option.STANDARD_FORMATS,
                Option.ENUM_KEYWORD_FOR_SINGLE_VALUES,
                Option.FORBIDDEN_ADDITIONAL_PROPERTIES_BY_DEFAULT)
            .with(new JakartaValidationModule(JakartaValidationOption.INCLUDE_PATTERN_EXPRESSIONS));
    builder
        .forTypesInGeneral()
        .withPropertySorter(Comparator.comparing(keepDeclaredOrder -> 0))
        .withCustomDefinitionProvider((type, context) -> special(type.getErasedType()));
    builder
        .forFields()
        .withPropertyNameOverrideResolver(Schemas::nameOf)
        .withNullableCheck(Schemas::nullable)
        .withRequiredCheck(field -> !nullable(field) && on(field, Default.class) == null)
        .withWriteOnlyCheck(field -> on(field, Secret.class) != null)
        .withDefaultResolver(Schemas::defaultOf)
        .withDescriptionResolver(Schemas::description);
    return builder;
  }

  private static @Nullable CustomDefinition special(Class<?> type) {
    ObjectNode schema = Json.object();
    if (type.isEnum()) {
      schema.put("type", "string").set("enum", Json.tree(type.getEnumConstants()));
    } else if (type == ObjectNode.class) {
      schema.put("type", "object").put("additionalProperties", true);
    } else if (type == JsonNode.class) {
      schema.put("additionalProperties", true);
    } else if (type == Duration.class) {
      schema.put("type", "string").put("format", "duration");
    } else {
      return null;
    }
    return new CustomDefinition(
        schema, CustomDefinition.DefinitionType.INLINE, CustomDefinition.AttributeInclusion.NO);
  }

  /** For a member that Java has no name for, such as {@code interface}. */
  private static @Nullable String nameOf(FieldScope field) {
    JsonProperty name = field.getAnnotation(JsonProperty.class);
    return name == null ? null : name.value();
  }

  /** By its name, since several libraries in the gateway's jar have one. */
  private static boolean nullable(FieldScope field) {
    Field raw = field.getRawMember();
    return !field.isFakeContainerItemScope()
        && Stream.of(raw.getAnnotatedType().getAnnotations(), raw.getAnnotations())
            .flatMap(Stream::of)
            .anyMatch(each -> each.annotationType().getSimpleName().equals("Nullable"));
  }

  private static @Nullable String description(FieldScope field) {
    Doc doc = on(field, Doc.class);
    return doc == null ? null : doc.value();
  }

  private static @Nullable Object defaultOf(FieldScope field) {
    Default value = on(field, Default.class);
    if (value == null) {
      return null;
    }
    Class<?> type = field.getType().getErasedType();
    boolean text = type.isEnum() || List.of(String.class, Duration.class, URI.class).contains(type);
    return text ? value.value() : Json.MAPPER.readValue(value.value(), Object.class);
  }

  private static <A extends Annotation> @Nullable A on(FieldScope field, Class<A> annotation) {
    return field.isFakeContainerItemScope() ? null : field.getAnnotation(annotation);
  }

  /** The generator wraps a nullable enum in anyOf, after null, and a map of records in allOf. */
  static JsonNode unwrap(JsonNode schema) {
    if (typeOf(schema.path("anyOf").path(0)).equals("null")) {
      return unwrap(schema.path("anyOf").path(1));
    }
    return schema.has("allOf") ? unwrap(schema.path("allOf").path(0)) : schema;
  }

  /** The JSON type that a schema asks for besides null; empty if it takes any. */
  public static String typeOf(JsonNode schema) {
    JsonNode type = schema.path("type");
    return type.isArray() ? type.get(0).asString() : type.asString("");
  }
}
