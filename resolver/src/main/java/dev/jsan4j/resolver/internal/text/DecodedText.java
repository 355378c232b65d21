package dev.jsan4j.resolver.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text that a file's bytes stand for.
 *
 * @param strays the offsets of characters whose bytes were not valid in the encoding. In UTF-8 each
 *     is read as windows-1252, and otherwise as U+FFFD.
 */
public record DecodedText(SourceText text, Charset charset, BitSet strays) {
  private static final List<Charset> MARKED = List.of(UTF_8, UTF_16LE, UTF_16BE);

  /** Decodes by the byte-order mark, or without one by the given encoding. */
  public static DecodedText of(byte[] bytes, Charset encoding) {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      int length = mark.length;
      if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark, 0, length)) {
        return decode(ByteBuffer.wrap(bytes, length, bytes.length - length), charset);
      }
    }
    return decode(ByteBuffer.wrap(bytes), encoding);
  }

  private static DecodedText decode(ByteBuffer in, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    char[] chars = new char[in.remaining() * (int) Math.ceil(decoder.maxCharsPerByte())];
    CharBuffer out = CharBuffer.wrap(chars);
    BitSet strays = new BitSet(0);
    boolean western = charset.equals(UTF_8) || charset.name().equals("windows-1252");
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      strays.set(out.position());
      if (western) {
        out.put(western(in.get()));
      } else {
        out.put('\uFFFD');
        in.position(in.position() + result.length());
      }
    }
    decoder.flush(out);
    return new DecodedText(
        new SourceText(out.hasRemaining() ? Arrays.copyOf(chars, out.position()) : chars),
        charset,
        strays);
  }

  /**
   * Decodes one byte as windows-1252. As in browsers, its five undefined bytes are read as Latin-1.
   */
  private static char western(byte stray) {
    char c = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
    return c == '\uFFFD' ? (char) (stray & 0xFF) : c;
  }

  /** A warning about the first stray byte that stands outside the comments, if there is one. */
  public @Nullable Problem warning(Program program) {
    if (strays.isEmpty()) {
      return null;
    }
    BitSet outside = (BitSet) strays.clone();
    outside.andNot(program.htmlComments);
    for (Comment comment : program.comments) {
      outside.clear(comment.start(), comment.end());
    }
    if (outside.isEmpty()) {
      return null;
    }
    String message =
        "these bytes are not "
            + charset.name()
            + (charset.equals(UTF_8) ? ", and are read as windows-1252" : "");
    return Problem.warning(
        Code.ENCODING,
        SourcePosition.of(text, outside.nextSetBit(0)),
        message,
        "save the file as UTF-8, or name its encoding with --encoding");
  }
}
