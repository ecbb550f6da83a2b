package dev.gateway.testing.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;
import tools.jackson.databind.util.RawValue;

/**
 * Reads a fuzzer's bytes as edits to a seed's tree, since most changes to JSON text only break its
 * syntax. A script is a mark, a seed's number, and five bytes for each edit.
 */
final class JsonEdits {
  private static final byte MARK = 1;
  private static final int EDIT_BYTES = 5;
  private static final int MAX_EDITS = 10;
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private static final List<String> VALUES =
      List.of(
          """
          null true false [] {} [null] [[]] [0] [""] [{}] {"":null} "" "\\u0020" "NaN" "Infinity"
          0 -0.0 -1 1 0.5 1e-320 1e-14 0.1 19.999999999999996 255 256 65536 3599999.9 3600000
          2147483647 2147483648 -2147483648 9223372036854775807 -9223372036854775808
          18446744073709551616 1e308 -1e308 1e999 -1e999 "1e999999999" "1e-999999999" "0" "-1"
          "PT0S" "-PT1S" "PT9223372036854775807S" "PT-9223372036854775808S" "P999999999999999999D"
          "999999999999999999d" "99999999999999999999" "1970-01-01T00:00:00Z"
          "+1000000000-12-31T23:59:59Z" "-1000000000-01-01T00:00:00Z" "2030-01-31T24:00:00+18:00"
          """
              .strip()
              .split("\\s"));

  /** ASCII is reached by its number. These change under case folding, normalising or encoding. */
  private static final String CHARACTERS =
      "\u0085\u00a0\u00df\u0130\u017f\u0301\u037e\u0661\u1fef\u2000\u2028\u212a\ufeff\uffff\udc00\ud800";

  /** A value's place in its parent. */
  private record Slot(JsonNode value, Consumer<JsonNode> set, Runnable remove) {}

  private final List<JsonNode> seeds;
  private final List<String> words;

  JsonEdits(Target target) {
    seeds = target.allSeeds().stream().map(MAPPER::readTree).toList();
    words = target.dictionary();
  }

  /** One script for each seed, for the fuzzer to start from. */
  List<byte[]> scripts() {
    return IntStream.range(0, seeds.size())
        .mapToObj(seed -> new byte[] {MARK, (byte) seed, 0, 1, 0, 0, 0})
        .toList();
  }

  /** The document that a script stands for. Any other input stands for itself. */
  byte[] expand(byte[] input) {
    if (input.length < 2 || input[0] != MARK) {
      return input;
    }
    ByteBuffer script = ByteBuffer.wrap(input, 1, input.length - 1);
    ArrayNode root = MAPPER.createArrayNode().add(pick(seeds, next(script)).deepCopy());
    for (int i = 0; i < MAX_EDITS && script.remaining() >= EDIT_BYTES && !root.isEmpty(); i++) {
      List<Slot> slots = new ArrayList<>();
      collect(root, slots);
      edit(pick(slots, script.getChar()), slots, next(script), next(script), next(script));
    }
    return root.isEmpty() ? new byte[0] : MAPPER.writeValueAsString(root.get(0)).getBytes(UTF_8);
  }

  private void edit(Slot slot, List<Slot> all, int kind, int which, int where) {
    JsonNode value = slot.value();
    Consumer<JsonNode> set = slot.set();
    switch (kind % 12) {
      case 0, 1, 2 ->
          set.accept(MAPPER.getNodeFactory().rawValueNode(new RawValue(pick(VALUES, which))));
      case 3 -> set.accept(IntNode.valueOf((byte) which));
      case 4 -> set.accept(StringNode.valueOf(pick(words, which + 256 * where)));
      case 5 -> set.accept(pick(all, which).value().deepCopy());
      case 6 -> slot.remove().run();
      case 7 -> add(value, pick(words, which), pick(all, where).value().deepCopy());
      case 8 -> set.accept(StringNode.valueOf(MAPPER.writeValueAsString(value)));
      case 9 -> rewrite(slot, where, rest -> character(which) + rest);
      case 10 -> rewrite(slot, where, rest -> pick(words, which));
      default -> rewrite(slot, where, rest -> rest.substring(Math.min(rest.length(), which % 8)));
    }
  }

  private static void add(JsonNode parent, String name, JsonNode value) {
    if (parent instanceof ObjectNode object) {
      object.set(name, value);
    } else if (parent instanceof ArrayNode list) {
      list.add(list.isEmpty() ? value : list.get(0).deepCopy());
    }
  }

  /** Replaces the end of a text. */
  private static void rewrite(Slot slot, int from, UnaryOperator<String> rest) {
    String text = slot.value().asString("");
    int at = from % (text.length() + 1);
    slot.set().accept(StringNode.valueOf(text.substring(0, at) + rest.apply(text.substring(at))));
  }

  private static char character(int number) {
    return number < 128 ? (char) number : CHARACTERS.charAt(number % CHARACTERS.length());
  }

  private static void collect(JsonNode parent, List<Slot> slots) {
    if (parent instanceof ObjectNode object) {
      for (String name : object.propertyNames()) {
        slots.add(
            new Slot(object.get(name), it -> object.set(name, it), () -> object.remove(name)));
      }
    } else if (parent instanceof ArrayNode list) {
      IntStream.range(0, list.size())
          .forEach(
              i -> slots.add(new Slot(list.get(i), it -> list.set(i, it), () -> list.remove(i))));
    }
    parent.forEach(child -> collect(child, slots));
  }

  private static int next(ByteBuffer script) {
    return Byte.toUnsignedInt(script.get());
  }

  private static <T> T pick(List<T> all, int number) {
    return all.get(number % all.size());
  }
}
