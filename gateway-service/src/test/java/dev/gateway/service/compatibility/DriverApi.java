package dev.gateway.service.compatibility;

import dev.gateway.promise.Internal;
import dev.gateway.promise.Provided;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** The promised types and members, one a line, each after the name of its type and a colon. */
final class DriverApi {
  private static final String DUTY = ": needs ";

  private DriverApi() {}

  /** Of the packages that the guide's table names. */
  static List<String> current() throws IOException {
    String guide = Files.readString(Release.ROOT.resolve("docs/writing-a-driver.md"));
    String table = guide.split("\\| Packages in `dev.gateway`", -1)[1].split("\n\n", -1)[0];
    List<Class<?>> types = new ArrayList<>();
    for (var name : Pattern.compile("`([a-z.]+)`").matcher(table).results().toList()) {
      String prefix = "dev.gateway." + name.group(1) + ".";
      for (Resource file :
          new PathMatchingResourcePatternResolver()
              .getResources("classpath*:" + prefix.replace('.', '/') + "*.class")) {
        types.add(
            ClassUtils.resolveClassName(prefix + file.getFilename().replace(".class", ""), null));
      }
    }
    return types.stream()
        .filter(DriverApi::isPromised)
        .flatMap(type -> describe(type).map(line -> shorten(type.getName()) + line))
        .sorted()
        .distinct()
        .toList();
  }

  /** What has gone or changed, and what the implementers of an old type would have to add. */
  static List<String> breaks(List<String> old, List<String> now) {
    Set<String> oldTypes = old.stream().map(DriverApi::typeOf).collect(Collectors.toSet());
    return Stream.concat(
            old.stream()
                .filter(line -> !line.contains(DUTY) && !now.contains(line))
                .map(line -> "gone: " + line),
            now.stream()
                .filter(line -> line.contains(DUTY) && oldTypes.contains(typeOf(line)))
                .filter(line -> !old.contains(line))
                .map(line -> "new: " + line))
        .toList();
  }

  static String typeOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static boolean isPromised(Class<?> type) {
    return type == null
        || (isOpen(type, type.getModifiers()) && isPromised(type.getEnclosingClass()));
  }

  private static boolean isOpen(AnnotatedElement element, int modifiers) {
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && !element.isAnnotationPresent(Internal.class);
  }

  static Stream<String> describe(Class<?> type) {
    boolean provided = type.isAnnotationPresent(Provided.class);
    List<String> lines = new ArrayList<>();
    lines.add(
        ": "
            + type.toGenericString()
                .replace(" " + type.getName(), "")
                .replaceAll("\\b(abstract|final|sealed) ", ""));
    if (!provided && !type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
      lines.add(": open to subtypes");
      Stream.of(type.getMethods())
          .filter(it -> Modifier.isAbstract(it.getModifiers()) && it.getDefaultValue() == null)
          .filter(it -> !it.getDeclaringClass().getName().startsWith("java.lang."))
          .forEach(method -> lines.add(DUTY + method.getName() + parameters(method)));
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !List.of(Object.class, Record.class).contains(parent) && !type.isEnum())
        .forEach(parent -> lines.add(": is " + parent.getTypeName()));
    Stream.of(type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
        .<Member>flatMap(Stream::of)
        .filter(it -> isOpen((AnnotatedElement) it, it.getModifiers()) && !it.isSynthetic())
        .filter(it -> !(provided && it instanceof Constructor))
        .filter(it -> !it.getName().matches("toString|hashCode|equals"))
        .filter(it -> !(type.isEnum() && it.getName().matches("values|valueOf")))
        .forEach(member -> lines.add(": " + signature(member)));
    return lines.stream().map(DriverApi::shorten);
  }

  private static String shorten(String text) {
    return text.replaceAll("\\b(dev\\.gateway\\.|java\\.lang\\.(?=[A-Z]))", "");
  }

  private static String parameters(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getTypeName)
        .collect(Collectors.joining(",", "(", ")"));
  }

  /** Without the modifiers that no caller notices. */
  private static String signature(Member member) {
    String whole =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    String owner = member.getDeclaringClass().getName();
    return whole
        .replace(owner + "." + member.getName(), member.getName())
        .replace(" " + owner + "(", " new(")
        .replaceAll("\\b(public|abstract|default|final|synchronized) ", "");
  }
}
