package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.bundler.internal.chunk.PieceCodec;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The result of linking, in a form that can be cached.
 *
 * @param entries the files that each entry's tags load, as indexes into {@code files}
 * @param problems by {@link Vertex#index}
 */
record LinkResult(
    List<Output> files, Map<String, List<Integer>> entries, Map<Integer, List<Problem>> problems) {
  /**
   * One output file.
   *
   * @param sources each a {@link Vertex#index}
   * @param tail code to append, often empty. It may hold the placeholders of {@link #nameOf} and
   *     {@link #integrityOf}, which are filled in once the other files are hashed.
   */
  record Output(String stem, List<Piece> pieces, List<Integer> sources, String tail) {}

  /** The number by which the placeholders name the stylesheet that starts with this file. */
  static int styleFile(Vertex first) {
    return ~first.index;
  }

  static String nameOf(int file) {
    return "@name:" + file + "@";
  }

  static String integrityOf(int file) {
    return "@integrity:" + file + "@";
  }

  byte[] pack() {
    Packer out = new Packer().number(files.size());
    for (Output file : files) {
      out.text(file.stem()).number(file.pieces().size());
      for (Piece piece : file.pieces()) {
        PieceCodec.write(piece, out);
      }
      write(file.sources(), out);
      out.text(file.tail());
    }
    out.number(entries.size());
    entries.forEach((name, scripts) -> write(scripts, out.text(name)));
    out.number(problems.size());
    problems.forEach((file, list) -> Problem.write(list, out.number(file)));
    return out.toBytes();
  }

  private static void write(List<Integer> numbers, Packer out) {
    out.number(numbers.size());
    for (int number : numbers) {
      out.number(number);
    }
  }

  static LinkResult unpack(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    LinkResult result = new LinkResult(new ArrayList<>(), new LinkedHashMap<>(), new TreeMap<>());
    for (int i = in.count(); i > 0; i--) {
      String stem = in.text();
      List<Piece> pieces = new ArrayList<>();
      for (int j = in.count(); j > 0; j--) {
        pieces.add(PieceCodec.read(in));
      }
      result.files.add(new Output(stem, pieces, numbers(in), in.text()));
    }
    for (int i = in.count(); i > 0; i--) {
      result.entries.put(in.text(), numbers(in));
    }
    for (int i = in.count(); i > 0; i--) {
      result.problems.put(in.count(), Problem.read(in));
    }
    return result;
  }

  private static List<Integer> numbers(Unpacker in) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      numbers.add(in.count());
    }
    return numbers;
  }
}
