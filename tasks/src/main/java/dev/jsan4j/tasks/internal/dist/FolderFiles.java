package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists and reads the files of a distribution's folder, by their paths with slashes. */
final class FolderFiles {
  private FolderFiles() {}

  static Path at(Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException posixLocale) {
      try {
        // Going through a URI keeps names that are not ASCII intact under a POSIX locale.
        return Path.of(URI.create(Uris.join(folder.toUri().toString(), path)));
      } catch (IllegalArgumentException e) {
        throw Diagnostics.failure(
            Code.UNWRITABLE,
            folder,
            "no file here can be named " + DisplayText.printable(Diagnostics.brief(path)));
      }
    }
  }

  static byte[] bytes(Path file) {
    return FileContent.read(file).orThrow(file);
  }

  static SourceText text(Path file) {
    return DecodedText.of(bytes(file), UTF_8).text();
  }

  /** The paths of the files that are not skipped. A folder is tested with a slash at its end. */
  static SortedSet<String> list(Path folder, Predicate<String> skipped) {
    Path top = folder.toAbsolutePath().normalize();
    SortedSet<String> paths = new TreeSet<>();
    try {
      Files.walkFileTree(
          top,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            private String nameOf(Path path) {
              return SourceFile.slashed(top, top.relativize(path));
            }

            @Override
            public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
              return !dir.equals(top) && skipped.test(nameOf(dir) + "/")
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile() && !skipped.test(nameOf(file))) {
                paths.add(nameOf(file));
              }
              if (paths.size() > Limits.FILES) {
                throw Diagnostics.failure(
                    Code.LIMIT, top, "the folder has more files than the limit of " + Limits.FILES);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              if (e instanceof FileSystemLoopException || skipped.test(nameOf(file) + "/")) {
                return FileVisitResult.CONTINUE;
              }
              throw unreadable(file, e);
            }
          });
    } catch (IOException e) {
      throw unreadable(top, e);
    }
    return paths;
  }

  /** The files in some subfolders, apart from those of version control and of editors. */
  static SortedSet<String> listIn(Path folder, String... subfolders) {
    return list(
        folder,
        path ->
            FileList.LITTER.matcher(path).find()
                || Stream.of(subfolders)
                    .noneMatch(
                        sub ->
                            path.startsWith(sub + "/")
                                || (path.endsWith("/") && sub.startsWith(path))));
  }

  /** Reads files, within the limits of an archive. A link must not publish a file from outside. */
  static SortedMap<String, byte[]> read(Path folder, Collection<String> paths) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    long total = 0;
    for (String path : paths) {
      Path file = at(folder, path);
      try {
        if (!file.toRealPath().startsWith(folder.toRealPath())) {
          throw Diagnostics.failure(
              Code.BAD_DISTRIBUTION, file, "a link leads this path out of the distribution");
        }
      } catch (IOException e) {
        throw unreadable(file, e);
      }
      byte[] content = bytes(file);
      files.put(path, content);
      total += content.length;
      if (total > Limits.ARCHIVE_BYTES) {
        throw Diagnostics.failure(
            Code.LIMIT,
            file,
            "the distribution is larger than the limit of " + (Limits.ARCHIVE_BYTES >> 20) + " MB");
      }
    }
    return files;
  }

  private static JsanException unreadable(Path file, IOException e) {
    return Diagnostics.failure(Code.UNREADABLE, file, "cannot read it: " + Diagnostics.reason(e));
  }
}
