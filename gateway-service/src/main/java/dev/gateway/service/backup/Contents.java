package dev.gateway.service.backup;

import java.util.List;
import java.util.regex.Pattern;

/** The names in a backup's ZIP, which are those of a data folder. */
final class Contents {
  static final List<String> SECRETS = List.of("admin-token", "signing-key");
  static final String RECORDINGS = "recordings/";

  /** A file on a shelf of the archive. The first group is its recording's id. */
  static final Pattern SHELVED = Pattern.compile("\\w{2}/([\\w-]+)(?:\\.\\w++)++");

  private Contents() {}
}
