package dev.jsan4j.bundler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.cache.Fingerprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Gives a group its id, and a key to each binding that other groups use. Other output files contain
 * these, so they are derived only from the names of files and exports. If they depended on a
 * module's text or a binding's position, one edit would change the hash of every file that imports
 * the module.
 */
final class GroupKeys {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final int SHORTEST_KEY = 2;

  /** A binding, and the name by which other modules know it. */
  private record Named(Binding binding, String name) {}

  private GroupKeys() {}

  static void assign(ModuleGroup group, Set<Binding> crossing, boolean minify) {
    // The last module imports the others, so it stays last when it gains or loses an import.
    group.id = ModuleRegistry.idOf(group.modules.get(group.modules.size() - 1));
    // Exports that no other group uses take part too, so that a first use changes no other key.
    TreeMap<String, Named> byDigest = new TreeMap<>();
    for (ModuleRecord module : group.modules) {
      Map<Binding, String> exported = new HashMap<>();
      new TreeMap<>(module.localExports)
          .forEach((name, binding) -> exported.putIfAbsent(binding, name));
      for (Binding binding :
          Stream.concat(module.bindings.values().stream(), module.made.stream()).toList()) {
        if (crossing.contains(binding)) {
          group.offered.add(binding);
        } else if (!exported.containsKey(binding)) {
          continue;
        }
        Named named = new Named(binding, exported.getOrDefault(binding, binding.name));
        String text = module.identity + " " + named.name();
        while (byDigest.putIfAbsent(digest(text), named) != null) {
          text += "'";
        }
      }
    }
    List<String> digests = new ArrayList<>(byDigest.keySet());
    int index = 0;
    for (Named named : byDigest.values()) {
      String key = uniquePrefix(digests, index++);
      named.binding().key =
          minify ? key : named.name().replaceAll("^[0-9]|[^A-Za-z0-9_$]", "_") + "$" + key;
    }
  }

  /** Eleven letters, of which the first few already differ for most texts. */
  private static String digest(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    long rest = Fingerprint.of(bytes, 0, bytes.length);
    char[] letters = new char[11];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = LETTERS.charAt((int) Long.remainderUnsigned(rest, LETTERS.length()));
      rest = Long.divideUnsigned(rest, LETTERS.length());
    }
    return new String(letters);
  }

  /** The shortest prefix of a digest that neither neighbour in the sorted list shares. */
  private static String uniquePrefix(List<String> sorted, int index) {
    String digest = sorted.get(index);
    int length = SHORTEST_KEY;
    for (int other : new int[] {index - 1, index + 1}) {
      if (other >= 0 && other < sorted.size()) {
        int common = Arrays.mismatch(digest.toCharArray(), sorted.get(other).toCharArray());
        length = Math.max(length, common + 1);
      }
    }
    return digest.substring(0, length);
  }
}
