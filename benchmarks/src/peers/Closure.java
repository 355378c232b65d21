import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Minifies files one by one in a single process: {@code Closure OUT_DIR FILE...}. It stands outside
 * the build because Closure Compiler needs a newer Java.
 */
final class Closure {
  private Closure() {}

  public static void main(String[] args) throws IOException {
    int refused = 0;
    for (String file : List.of(args).subList(1, args.length)) {
      CompilerOptions options = new CompilerOptions();
      CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
      WarningLevel.QUIET.setOptionsForWarningLevel(options);
      options.setLanguageIn(LanguageMode.UNSTABLE);
      options.setLanguageOut(LanguageMode.NO_TRANSPILE);
      options.setStrictModeInput(false);
      options.setEmitUseStrict(false);
      Compiler compiler = new Compiler();
      if (compiler.compile(List.of(), List.of(SourceFile.fromFile(file)), options).success) {
        Path output = Path.of(args[0], file);
        Files.createDirectories(output.getParent());
        Files.writeString(output, compiler.toSource());
      } else {
        refused++;
      }
    }
    System.exit(refused == 0 ? 0 : 1);
  }
}
