package dev.jsan4j.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;

/**
 * The options of the block {@code jsan}, and of each task. Each is named as its key in the project
 * file. A task's own value replaces the block's, and that replaces the file's.
 *
 * <p>They are {@link Internal} because a task's inputs are the values that result from all three.
 */
public interface JsanOptions {
  /** The project file. The default is jsan.json in the project's folder, if it is there. */
  @Internal
  RegularFileProperty getConfig();

  /** What pages ask for: names, paths, globs, and groups such as {@code admin=A,B}. */
  @Internal
  ListProperty<String> getEntries();

  /** The folders in which names are looked up, each a path or {@code classpath:PATH}. */
  @Internal
  ListProperty<String> getRoots();

  /** How scripts are ordered: "declared" (the default), "sorted" or "inferred". */
  @Internal
  Property<String> getOrder();

  /** What a cycle leads to: "warn" (the default), "error" or "ignore". */
  @Internal
  Property<String> getCycles();

  /** For a package's name, the package or path that an import reads instead. */
  @Internal
  MapProperty<String, String> getAliases();

  /** For a package's name, the global that an import reads instead. */
  @Internal
  MapProperty<String, String> getExternals();

  /** The paths of WebJars and mvnpm jars that are not among the dependencies. */
  @Internal
  ListProperty<String> getPackages();

  /** The local JSAN library, whose lib folder is the last root. */
  @Internal
  DirectoryProperty getInstallBase();

  /** For an extension, the command that compiles such files. */
  @Internal
  MapProperty<String, String> getCompilers();

  /** For an extension, how such files are imported: text, json, file, dataurl, css or empty. */
  @Internal
  MapProperty<String, String> getLoaders();

  /** The encoding of files without a byte-order mark. The default is UTF-8. */
  @Internal
  Property<String> getEncoding();

  /** For a global name or dotted path, the JSON that replaces it. */
  @Internal
  MapProperty<String, String> getDefines();

  /** Whether parsed and minified files are reused, as they are by default. */
  @Internal
  Property<Boolean> getCache();

  /** Where they are kept. The default is jsan-cache in the build directory. */
  @Internal
  DirectoryProperty getCacheDirectory();

  /** Writes all entries as one bundle of this name, in a folder of its own, with no manifest. */
  @Internal
  RegularFileProperty getOutputFile();

  /** Where the bundles go. The default is jsan/TASK in the build directory. */
  @Internal
  DirectoryProperty getOutputDirectory();

  /** Whether the output is minified, as it is by default. */
  @Internal
  Property<Boolean> getMinify();

  /** Whether local functions and classes keep their names. */
  @Internal
  Property<Boolean> getKeepNames();

  /** Whether each script gets a source map. */
  @Internal
  Property<Boolean> getSourceMap();

  /** The newest syntax that output may have, such as "es2017". The default is "esnext". */
  @Internal
  Property<String> getTarget();

  /** Which JSAN object is included: "auto" (the default), "exporting", "mock" or "none". */
  @Internal
  Property<String> getRuntime();

  /** Exposes the exports of each entry that is an ES module as NAME[entry]. */
  @Internal
  Property<String> getGlobalName();

  /** Scripts that run before all else, each a path or {@code classpath:PATH}. */
  @Internal
  ListProperty<String> getFirst();

  /** Whether all output runs in strict mode. */
  @Internal
  Property<Boolean> getStrict();

  /** The names of classic scripts that stay in a file and tag of their own. */
  @Internal
  ListProperty<String> getSeparate();

  /** The baked folder, WAR or jar of the deployed build, whose files this build ships too. */
  @Internal
  RegularFileProperty getPrevious();

  /** How many earlier builds keep their files. The default is 0, or 1 with previous. */
  @Internal
  Property<Integer> getKeepBuilds();

  /** The lowest severity that fails a check: "error" (the default), "warning" or "note". */
  @Internal
  Property<String> getFailOn();

  /** The findings to suppress, each as PATH or PATH:CODE. */
  @Internal
  ListProperty<String> getIgnores();

  /** The tests and folders of tests. The default is src/test/js. */
  @Internal
  ListProperty<String> getTests();

  /** The browser for tests: "auto" (the default), "chromium" or "firefox". */
  @Internal
  Property<String> getBrowser();

  /** Whether tests run "unbundled", "bundled" or in "both" modes (the default). */
  @Internal
  Property<String> getTestMode();

  /** Takes only the tests whose name or path holds this text. */
  @Internal
  Property<String> getFilter();

  /** Where JUnit XML goes. The default is test-results/TASK in the build directory. */
  @Internal
  DirectoryProperty getJunitDirectory();

  /** The seconds that one test file may take in one mode. The default is 60. */
  @Internal
  Property<Integer> getTestTimeout();

  /** How many test files run at once. The default is the number of processors, up to 4. */
  @Internal
  Property<Integer> getJobs();

  /** The origins to which tests may send requests. */
  @Internal
  ListProperty<String> getAllowedOrigins();

  /** The URL of a Selenium Grid whose browser is used. */
  @Internal
  Property<String> getRemote();

  /** The address of this machine at which a Grid finds the tests. */
  @Internal
  Property<String> getTestHost();

  /** Whether the tasks do nothing, so that the archives get sources and no bundles. */
  @Internal
  Property<Boolean> getSkip();
}
