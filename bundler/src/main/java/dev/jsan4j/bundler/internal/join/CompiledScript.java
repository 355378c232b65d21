package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.bundler.internal.chunk.PieceCodec;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import java.util.List;

/**
 * One file, printed, with what joining it to others has to know.
 *
 * @param reshaped whether it was changed to stand among others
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
