package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.bundler.internal.chunk.PieceCodec;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import java.util.List;

/**
 * One printed classic script, with the facts that {@link Joiner} needs about it.
 *
 * @param reshaped whether it was rewritten so that it can be joined with other scripts
 */
public record CompiledScript(
    Piece piece, ScriptGlobals globals, List<Problem> problems, boolean reshaped) {
  byte[] pack() {
    Packer out = new Packer();
    PieceCodec.write(piece, out);
    globals.write(out);
    Problem.write(problems, out);
    return out.flag(reshaped).toBytes();
  }

  static CompiledScript unpack(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    return new CompiledScript(
        PieceCodec.read(in), ScriptGlobals.read(in), Problem.read(in), in.flag());
  }
}
