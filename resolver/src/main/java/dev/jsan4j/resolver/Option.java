package dev.jsan4j.resolver;

import java.util.List;

/**
 * Every option of a {@link Project}. The command line, the build plugins and the servlet helper all
 * take their names, defaults and help from here. Later releases add constants.
 */
public enum Option {
  /**
   * The project file. Setting it reads the file, whose keys replace the values so far. It is the
   * first constant, so that options which are set in this order override the file.
   */
  CONFIG(
      Topic.READING,
      "config",
      Type.PATH,
      "--config",
      "FILE",
      "Take the other options' defaults from this project file. Default: jsan.json."),
  /** What pages ask for: names, paths, globs and groups. */
  ENTRIES(
      Topic.ENTRIES,
      "entries",
      Type.TEXTS,
      "",
      "ENTRY",
      "A module's name, a file's path, a glob on either, or a group such as name=A,B."),
  /** The folders in which names are looked up. */
  ROOTS(
      Topic.RESOLVING,
      "roots",
      Type.PATHS,
      "-I --root",
      "DIR",
      "Look names up in this folder; the first root that has a module wins. Default: ."),
  /** See {@link Order}. */
  ORDER(
      Topic.RESOLVING,
      "order",
      Type.CHOICE,
      "--order",
      "declared|sorted|inferred",
      "Take a script's dependencies as declared (default) or by name, or infer the order from the globals that scripts use."),
  /** See {@link CyclePolicy}. */
  CYCLES(
      Topic.RESOLVING,
      "cycles",
      Type.CHOICE,
      "--cycles",
      "warn|error|ignore",
      "What a cycle leads to. Default: warn."),
  /** See {@link Resolver.Builder#alias}. */
  ALIASES(
      Topic.RESOLVING,
      "aliases",
      Type.PAIRS,
      "--alias",
      "NAME=OTHER",
      "Read another package or path where this package is imported."),
  /** See {@link Resolver.Builder#external}. */
  EXTERNALS(
      Topic.RESOLVING,
      "externals",
      Type.PAIRS,
      "--external",
      "NAME=GLOBAL",
      "Read a global where this package is imported."),
  /** See {@link Resolver.Builder#packages}. */
  PACKAGES(
      Topic.RESOLVING,
      "packages",
      Type.PATHS,
      "--packages",
      "JAR",
      "Also find packages, and classpath: roots, in this WebJar or mvnpm jar."),
  /** See {@link Resolver.Builder#installBase}. */
  INSTALL_BASE(
      Topic.RESOLVING,
      "installBase",
      Type.PATH,
      "--install-base",
      "DIR",
      "Make DIR/lib the last root. Default: JSAN_LIB or JSANLIB, if one is set."),
  /** See {@link Resolver.Builder#compiler}. Quotes in a command keep a word together. */
  COMPILERS(
      Topic.RESOLVING,
      "compilers",
      Type.PAIRS,
      "--compiler",
      "EXT=COMMAND",
      "Compile files with this extension by running the command."),
  /** See {@link Resolver.Builder#loader}. */
  LOADERS(
      Topic.RESOLVING,
      "loaders",
      Type.PAIRS,
      "--loader",
      "EXT=LOADER",
      "Import files with this extension as text, json, file, dataurl, css or empty."),
  /** See {@link Resolver.Builder#encoding}. */
  ENCODING(
      Topic.READING,
      "encoding",
      Type.TEXT,
      "--encoding",
      "NAME",
      "The encoding of files without a byte-order mark. Default: UTF-8."),
  /** See {@link Resolver.Builder#define}. */
  DEFINES(
      Topic.READING,
      "defines",
      Type.PAIRS,
      "--define",
      "NAME=JSON",
      "Replace a global name or dotted path with this value."),
  /** Whether work from earlier runs is reused. */
  CACHE(Topic.CACHING, "cache", "--no-cache", "Neither read nor write the disk cache."),
  /** See {@link Resolver.Builder#cacheDir}. */
  CACHE_DIRECTORY(
      Topic.CACHING,
      "cacheDirectory",
      Type.PATH,
      "--cache-dir",
      "DIR",
      "Keep the disk cache here. Default: jsan4j in the user's cache folder."),
  /** Where one bundle of all entries goes. Setting it unsets {@link #OUTPUT_DIRECTORY}. */
  OUTPUT_FILE(
      Topic.BAKING,
      "outputFile",
      Type.PATH,
      "-o --output",
      "FILE",
      "Write one bundle here. Default: standard output."),
  /** Where hashed bundles and their manifest go. Setting it unsets {@link #OUTPUT_FILE}. */
  OUTPUT_DIRECTORY(
      Topic.BAKING,
      "outputDirectory",
      Type.PATH,
      "--out-dir",
      "DIR",
      "Write a bundle for each entry, and manifest.json."),
  /** Whether the output is minified. */
  MINIFY(Topic.BAKING, "minify", "--no-minify", "Keep the output readable."),
  /** Whether local functions and classes keep their names. */
  KEEP_NAMES(
      Topic.MINIFYING,
      "keepNames",
      "--keep-names",
      "Keep the names of local functions and classes."),
  /** Whether each script gets a source map. */
  SOURCE_MAP(
      Topic.MINIFYING,
      "sourceMap",
      "--source-map",
      "Write a source map beside each script, or into standard output."),
  /** The newest edition of the language that output may use. A check lists what is newer. */
  TARGET(
      Topic.MINIFYING,
      "target",
      Type.CHOICE,
      "--target",
      "esnext|es5|es2015|es2016|es2017|es2018|es2019|es2020|es2021|es2022|es2023|es2024|es2025",
      "The newest syntax that output may have. Default: esnext."),
  /** Which {@code JSAN} object a bundle brings. */
  RUNTIME(
      Topic.BAKING,
      "runtime",
      Type.CHOICE,
      "--runtime",
      "auto|exporting|mock|none",
      "Which JSAN object to include. Default: auto."),
  /** The global under which entries that are modules show their exports. */
  GLOBAL_NAME(
      Topic.BAKING,
      "globalName",
      Type.TEXT,
      "--global-name",
      "NAME",
      "Expose each module entry's exports as NAME[entry]."),
  /** Scripts that run before all else. */
  FIRST(
      Topic.BAKING,
      "first",
      Type.PATHS,
      "--first",
      "FILE",
      "Run this script before all else, without following what it asks for."),
  /** Whether all output runs in strict mode. */
  STRICT(Topic.BAKING, "strict", "--strict", "Run all output in strict mode."),
  /** Classic scripts that stay in a file and tag of their own. */
  SEPARATE(
      Topic.BAKING,
      "separate",
      Type.TEXTS,
      "--separate",
      "NAME",
      "With --out-dir, keep this script in a file of its own."),
  /** The deployed build, whose files the new one ships too. */
  PREVIOUS(
      Topic.BAKING,
      "previous",
      Type.PATH,
      "--previous",
      "PATH",
      "With --out-dir, also ship the files of the build in this folder, WAR or jar."),
  /** How many earlier builds keep their files beside the new ones. */
  KEEP_BUILDS(
      Topic.BAKING,
      "keepBuilds",
      Type.TEXT,
      "--keep-builds",
      "N",
      "With --out-dir, keep the files of N earlier builds. Default: 0, or 1 with --previous."),
  /** The least severity that fails a check. */
  FAIL_ON(
      Topic.CHECKING,
      "failOn",
      Type.CHOICE,
      "--fail-on",
      "error|warning|note",
      "The least finding that fails the check. Default: error."),
  /** The findings that a check leaves out. */
  IGNORES(
      Topic.CHECKING,
      "ignores",
      Type.TEXTS,
      "--ignore",
      "PATH[:CODE]",
      "Silence the findings in a folder or file, or those with one code."),
  /** The test files, and the folders in which tests are looked for. */
  TESTS(
      Topic.TESTING,
      "tests",
      Type.PATHS,
      "",
      "PATH",
      "A test, or a folder of tests. Default: t, test, tests and spec."),
  /** The browser in which tests run. */
  BROWSER(
      Topic.TESTING,
      "browser",
      Type.CHOICE,
      "--browser",
      "auto|chromium|firefox",
      "Default: the first one on the PATH, or Chromium on a Grid."),
  /** Whether tests run on the sources, on their bundles, or on both. */
  TEST_MODE(
      Topic.TESTING,
      "testMode",
      Type.CHOICE,
      "--mode",
      "both|unbundled|bundled",
      "Test the sources, their bundles, or both (default)."),
  /** Text that the name of a test or of its file must hold. */
  FILTER(
      Topic.TESTING,
      "filter",
      Type.TEXT,
      "--filter",
      "TEXT",
      "Take only the tests whose name or path holds this text."),
  /** Where JUnit XML files and screenshots go. */
  JUNIT_DIRECTORY(
      Topic.TESTING,
      "junitDirectory",
      Type.PATH,
      "--junit",
      "DIR",
      "Write JUnit XML here, and a screenshot of each file that fails."),
  /** The seconds that one test file may take in one mode. */
  TEST_TIMEOUT(
      Topic.TESTING,
      "testTimeout",
      Type.TEXT,
      "--timeout",
      "SECONDS",
      "Fail a file that takes longer. Default: 60."),
  /** How many test files run at once. */
  JOBS(
      Topic.TESTING,
      "jobs",
      Type.TEXT,
      "--jobs",
      "N",
      "Run this many files at once. Default: the number of processors, up to 4."),
  /** The origins, other than its own, to which a test page may send requests. */
  ALLOWED_ORIGINS(
      Topic.TESTING,
      "allowedOrigins",
      Type.TEXTS,
      "--allow-origin",
      "ORIGIN",
      "Let tests send requests to this origin, such as http://localhost:8080."),
  /** The URL of a Selenium Grid. */
  REMOTE(
      Topic.TESTING,
      "remote",
      Type.TEXT,
      "--remote",
      "URL",
      "Use a browser of this Selenium Grid."),
  /** The address of this machine at which a Grid's browser finds the test pages. */
  TEST_HOST(
      Topic.TESTING,
      "testHost",
      Type.TEXT,
      "--host",
      "ADDRESS",
      "Serve the tests at this address of this machine, for a Grid. Default: 127.0.0.1."),
  /** Whether pages get sources or baked files. */
  MODE(
      Topic.SERVING,
      "mode",
      Type.CHOICE,
      "",
      "auto|source|baked",
      "Serve sources or baked files. Default: baked, if there is a manifest."),
  /** Where a web application has its baked files. */
  BAKED(
      Topic.SERVING,
      "baked",
      Type.TEXT,
      "",
      "LOCATION",
      "Find the manifest here. Default: /jsan or classpath:META-INF/jsan."),
  /** Where a web application serves scripts. */
  PATH(
      Topic.SERVING,
      "path",
      Type.TEXT,
      "",
      "PATH",
      "Serve scripts here, below the context path. Default: /jsan."),
  /** The URL of a CDN, or the path of a proxy. */
  PREFIX(
      Topic.SERVING,
      "prefix",
      Type.TEXT,
      "",
      "URL",
      "Start the URLs of tags with this CDN's URL or proxy's path."),
  /** Whether scripts wait until the document is parsed. */
  DEFER(Topic.SERVING, "defer", Type.BOOLEAN, "", "false|true", "Defer the scripts of each page."),
  /** The request attribute that holds a page's nonce. */
  NONCE_ATTRIBUTE(
      Topic.SERVING,
      "nonceAttribute",
      Type.TEXT,
      "",
      "NAME",
      "Take the nonce from this request attribute. Default: cspNonce."),
  /** See {@link Resolver.Builder#recheck}. It also covers the manifest. */
  RECHECK(
      Topic.SERVING,
      "recheck",
      Type.BOOLEAN,
      "",
      "true|false",
      "Look for changed sources and a new manifest at each render.");

  /** The work that an option bears on. A front end offers the options of the work that it does. */
  public enum Topic {
    /** Saying what pages need. */
    ENTRIES,
    /** Finding and ordering files. */
    RESOLVING,
    /** Turning a file into a tree. */
    READING,
    /** Keeping work between processes. */
    CACHING,
    /** Printing one file. */
    MINIFYING,
    /** Making bundles. */
    BAKING,
    /** Looking for faults. */
    CHECKING,
    /** Running tests in a browser. */
    TESTING,
    /** Rendering tags and serving scripts in a web application. */
    SERVING
  }

  /** What an option takes. */
  public enum Type {
    /** {@code true} or {@code false}. */
    BOOLEAN,
    /** One of {@link Option#choices}, in any letter case. */
    CHOICE,
    /** One string. */
    TEXT,
    /** One path. */
    PATH,
    /** Any number of strings. */
    TEXTS,
    /** Any number of paths, each of which may be {@code classpath:PATH}. */
    PATHS,
    /** Any number of {@code NAME=VALUE}. */
    PAIRS;

    /** Whether it takes several values. */
    public boolean isList() {
      return this == TEXTS || this == PATHS || this == PAIRS;
    }
  }

  private final Topic topic;
  private final String key;
  private final Type type;
  private final String flags;
  private final String label;
  private final String help;

  /** A boolean, which is true by default if its flag starts with {@code --no-}. */
  Option(Topic topic, String key, String flag, String help) {
    this(
        topic,
        key,
        Type.BOOLEAN,
        flag,
        flag.startsWith("--no-") ? "true|false" : "false|true",
        help);
  }

  Option(Topic topic, String key, Type type, String flags, String label, String help) {
    this.topic = topic;
    this.key = key;
    this.type = type;
    this.flags = flags;
    this.label = label;
    this.help = help;
  }

  /** The work that it bears on. */
  public Topic topic() {
    return topic;
  }

  /**
   * Its name in the project file, as a parameter of a build plugin, and after {@code jsan.} as a
   * property.
   */
  public String key() {
    return key;
  }

  /** What it takes. */
  public Type type() {
    return type;
  }

  /** Its names on the command line, the longest last. A boolean's flag reverses the default. */
  public List<String> flags() {
    return flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1));
  }

  /** How help shows a value, such as {@code DIR} or {@code NAME=OTHER}. */
  public String label() {
    return label;
  }

  /** The words that a choice or a boolean takes, the default first. Other types have none. */
  public List<String> choices() {
    return type == Type.CHOICE || type == Type.BOOLEAN
        ? List.of(label.split("\\|", -1))
        : List.of();
  }

  /** A sentence that says what its flag does. */
  public String help() {
    return help;
  }
}
