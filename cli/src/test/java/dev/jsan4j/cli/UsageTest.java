package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.cli.internal.Cli;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Help, the version, and what bad usage is told. */
class UsageTest {
  @TempDir Path dir;

  private Run run(String line) {
    return Run.of(new Site(dir), line);
  }

  static Set<String> commands() {
    return Cli.whole().getSubcommands().keySet();
  }

  @Test
  void helpListsEveryCommand() {
    String help = run("--help").quiet().out();
    assertThat(commands())
        .contains("uris", "files", "tags", "bake", "minify")
        .allSatisfy(command -> assertThat(help).contains("\n  " + command + " "));
    assertThat(help).containsSubsequence("\nBuild:", "  bake ", "\nFind faults:", "  check ");
    assertThat(run("help").quiet().out()).isEqualTo(help);
    assertThat(run("")).isEqualTo(new Run(2, "", help));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpOfACommandHasExamplesThatParse(String command) {
    String help = run(command + " --help").quiet().out();
    assertThat(run("help " + command).quiet().out()).isEqualTo(help);
    assertThat(help).startsWith("Usage: jsan " + command + " ");
    List<String> examples = help.substring(help.indexOf("Examples:")).lines().skip(1).toList();
    assertThat(examples).isNotEmpty().allMatch(example -> example.startsWith("  jsan " + command));
    for (String example : examples) {
      String[] words = example.replaceAll("^  jsan | > .*", "").split(" ", -1);
      assertThat(Cli.whole().parseArgs(words).subcommand().matchedArgs()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"uris", "files", "tags", "bake", "minify"})
  void manualNamesEveryOption(String command) throws IOException {
    String manual = Files.readString(Path.of("../docs/cli.md"));
    CommandLine model = Cli.whole().getSubcommands().get(command);
    assertThat(model.getCommandSpec().optionsMap().keySet())
        .filteredOn(name -> !model.getCommandSpec().findOption(name).hidden())
        .allSatisfy(name -> assertThat(manual).containsPattern("`" + name + "[` ]"));
  }

  @ParameterizedTest
  @EnumSource(Option.class)
  void everyOptionHasItsFlags(Option option) {
    if (option.topic() == Option.Topic.SERVING) {
      assertThat(option.flags()).isEmpty();
      return;
    }
    String command =
        switch (option.topic()) {
          case CHECKING -> "check";
          case TESTING -> "test";
          default -> "bake";
        };
    assertThat(Cli.whole().getSubcommands().get(command).getCommandSpec().optionsMap().keySet())
        .containsAll(option.flags());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "-V", "bake --version"})
  void versionIsOneLine(String line) {
    assertThat(run(line).quiet().out()).matches("jsan4j \\d+\\.\\d+\\S*\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      bak A                        ; there is no command named bak ; bake
      bkae A                       ; there is no command named bkae ; bake
      bake --no-minfiy A           ; there is no option named --no-minfiy ; --no-minify
      help nope                    ; there is no command named nope ;
      -I js uris A                 ; the command comes first, as in jsan uris -I ;
      bake --sourcemap A           ; there is no option named --sourcemap ; --source-map
      bake                         ; give at least one ENTRY ;
      bake A -o                    ; --output needs its FILE ;
      bake -o --no-minify A        ; --output needs its FILE ;
      bake --out-dir= A            ; --out-dir cannot be empty ;
      bake -o a --out-dir b A      ; give -o or --out-dir, not both ;
      bake --watch A               ; --watch needs -o or --out-dir ;
      bake --separate B A          ; --separate needs --out-dir ;
      bake --keep-builds 2 A       ; --keep-builds needs --out-dir ;
      bake --runtime real A        ; --runtime takes auto|exporting|mock|none, not real ;
      uris --order random A        ; --order takes declared|sorted|inferred, not random ;
      uris --encoding klingon A    ; there is no encoding named klingon ;
      uris --alias vue A           ; --alias takes NAME=OTHER, not vue ;
      uris --compiler ts="tsc A    ; the command of --compiler lacks a closing quote ;
      minify a.js                  ; minify needs --out-dir ;
      """)
  void badUsageIsNamedAndPointsToHelp(String line, String message, String near) {
    Run run = run(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith(
            "jsan: error: "
                + message
                + "\n"
                + (near == null ? "" : "  did you mean " + near + "?\n"))
        .matches("(?s).*\n  see jsan (\\w+ )?--help\n");
  }

  @Test
  void controlCharactersOfAnArgumentDoNotReachTheTerminal() {
    assertThat(run("bake --\033[2J A").err()).contains("no option named").doesNotContain("\033");
  }
}
