package dev.jsan4j.resolver.internal.manifest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that a bake gives to the files of its folder: {@code NAME-HASH.EXT}. */
public final class HashedNames {
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z0-9._-]+-([0-9a-f]{8})(\\.[A-Za-z0-9]+)?");

  private HashedNames() {}

  /** Whether a name has that form. Such a name cannot lead out of a folder. */
  public static boolean isOne(String name) {
    return NAME.matcher(name).matches();
  }

  /**
   * Whether a name has the hash of this content. Where a last comment names the file's source map,
   * the hash ends before that name.
   */
  public static boolean fits(String name, byte[] content) {
    Matcher parts = NAME.matcher(name);
    int from = Math.max(0, content.length - name.length() - ".map */\n".length());
    int map = new String(content, from, content.length - from, ISO_8859_1).indexOf(name + ".map");
    MessageDigest digest = sha384();
    digest.update(content, 0, map < 0 ? content.length : from + map);
    return parts.matches()
        && parts.group(1).equals(HexFormat.of().formatHex(digest.digest(), 0, 4));
  }

  /** The digest of both the names and the {@code integrity} attributes. */
  public static MessageDigest sha384() {
    try {
      return MessageDigest.getInstance("SHA-384");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
