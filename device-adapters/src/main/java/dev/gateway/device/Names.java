package dev.gateway.device;

import java.util.regex.Pattern;

/** The spelling rules for names that appear in routes and JSON. */
final class Names {
  /** Possessive, since a plain loop takes stack for each word of a far gateway's names. */
  private static final Pattern KEBAB = Pattern.compile("[a-z][a-z0-9]*(?:-[a-z0-9]++)*+");

  private static final Pattern MEMBER = Pattern.compile("[A-Za-z][A-Za-z0-9]*");

  private Names() {}

  static void requireKebab(String name) {
    if (!KEBAB.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' must be kebab-case, like card-info");
    }
  }

  static void requireMember(String name) {
    if (!MEMBER.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' must be camelCase, like batteryLevel");
    }
  }
}
