package dev.jsan4j.bundler.internal.lower;

import static dev.jsan4j.bundler.EcmaVersion.ES2015;
import static dev.jsan4j.bundler.EcmaVersion.ES2016;
import static dev.jsan4j.bundler.EcmaVersion.ES2017;
import static dev.jsan4j.bundler.EcmaVersion.ES2018;
import static dev.jsan4j.bundler.EcmaVersion.ES2019;
import static dev.jsan4j.bundler.EcmaVersion.ES2020;
import static dev.jsan4j.bundler.EcmaVersion.ES2021;
import static dev.jsan4j.bundler.EcmaVersion.ES2022;
import static dev.jsan4j.bundler.EcmaVersion.ES2024;
import static dev.jsan4j.bundler.EcmaVersion.ES2025;

import dev.jsan4j.bundler.EcmaVersion;

/**
 * Syntax that some target lacks. Spellings that the printer never writes, such as numeric
 * separators and commas after the last argument, are not listed.
 */
enum Feature {
  ARROW(ES2015, Remedy.NONE, "an arrow function"),
  ASTRAL_NAME(ES2015, Remedy.NONE, "a name with a letter beyond U+FFFF"),
  BLOCK_FUNCTION(ES2015, Remedy.NONE, "a function declaration in a block of strict code"),
  CLASS(ES2015, Remedy.NONE, "a class"),
  COMPUTED_KEY(ES2015, Remedy.NONE, "a computed key"),
  DEFAULT_PARAMETER(ES2015, Remedy.NONE, "a default parameter"),
  DESTRUCTURING(ES2015, Remedy.NONE, "destructuring"),
  FOR_OF(ES2015, Remedy.NONE, "for-of"),
  GENERATOR(ES2015, Remedy.NONE, "a generator"),
  LEXICAL_DECLARATION(ES2015, Remedy.NONE, "let or const"),
  MODULE_SYNTAX(ES2015, Remedy.BAKE, "import or export"),
  NEW_TARGET(ES2015, Remedy.NONE, "new.target"),
  REGEX_2015(ES2015, Remedy.NONE, "a regular expression with the flag u or y"),
  REPEATED_KEY(ES2015, Remedy.NONE, "a repeated key in strict code or with an accessor"),
  SHORTHAND(ES2015, Remedy.NONE, "a shorthand property or method"),
  SPREAD(ES2015, Remedy.NONE, "a spread or a rest parameter"),
  SUPER(ES2015, Remedy.NONE, "super"),
  TEMPLATE(ES2015, Remedy.NONE, "a template literal"),
  EXPONENT(ES2016, Remedy.ES5, "the ** operator"),
  NESTED_REST(ES2016, Remedy.ES2015, "a pattern as a rest element"),
  ASYNC(ES2017, Remedy.ES2015, "an async function"),
  YIELD_AS_NAME(ES2017, Remedy.NONE, "an async function that has the name yield in it"),
  ASYNC_GENERATOR(ES2018, Remedy.ES2015, "an async generator"),
  FOR_AWAIT(ES2018, Remedy.ES2015, "for await"),
  OBJECT_REST(ES2018, Remedy.ES2015, "object rest"),
  OBJECT_SPREAD(ES2018, Remedy.ES5, "object spread"),
  REGEX_2018(
      ES2018,
      Remedy.REGEXP,
      "a regular expression with a lookbehind, a named group, \\p or the flag s"),
  TEMPLATE_ESCAPE(ES2018, Remedy.NONE, "an invalid escape in a tagged template"),
  OPTIONAL_CATCH(ES2019, Remedy.ES5, "catch without a binding"),
  BIGINT(ES2020, Remedy.BIGINT, "a big integer"),
  IMPORT_CALL(ES2020, Remedy.NONE, "import() of a module that is not in the bundle"),
  IMPORT_META(ES2020, Remedy.BAKE, "import.meta"),
  NAMESPACE_EXPORT(ES2020, Remedy.ES2015, "export * as"),
  NULLISH(ES2020, Remedy.ES5, "the ?? operator"),
  OPTIONAL_CHAIN(ES2020, Remedy.ES5, "optional chaining"),
  LOGICAL_ASSIGNMENT(ES2021, Remedy.ES5, "logical assignment"),
  CLASS_FIELD(ES2022, Remedy.ES2015, "a class field"),
  EVAL_OF_PRIVATE(ES2022, Remedy.NONE, "a direct eval that can see private members"),
  LINKED_AWAIT(ES2022, Remedy.ES2015, "top-level await"),
  PRIVATE_MEMBER(ES2022, Remedy.ES2015, "a private member"),
  REGEX_2022(ES2022, Remedy.REGEXP, "a regular expression with the flag d"),
  STATIC_BLOCK(ES2022, Remedy.ES2015, "a static block"),
  STRING_EXPORT(ES2022, Remedy.BAKE, "a string as the name of an export"),
  TOP_LEVEL_AWAIT(ES2022, Remedy.BAKE, "top-level await"),
  REGEX_2024(ES2024, Remedy.REGEXP, "a regular expression with the flag v"),
  IMPORT_ATTRIBUTES(ES2025, Remedy.NONE, "an import attribute"),
  REGEX_2025(
      ES2025, Remedy.REGEXP, "a regular expression with a modifier or a repeated group name");

  /** What is done for a target that lacks the feature. */
  enum Remedy {
    /** It is lowered to ES5. */
    ES5,
    /** It is lowered to ES2015, and so is an error for ES5. */
    ES2015,
    /** It becomes {@code new RegExp(…)}, which parses everywhere but may throw. */
    REGEXP,
    /** It becomes {@code BigInt(…)}, which parses everywhere but may throw. */
    BIGINT,
    /** It is an error in a file that is minified alone. Linking would remove it. */
    BAKE,
    /** It is an error. */
    NONE
  }

  final EcmaVersion since;
  final Remedy remedy;
  final String description;

  Feature(EcmaVersion since, Remedy remedy, String description) {
    this.since = since;
    this.remedy = remedy;
    this.description = description;
  }

  boolean isNewerThan(EcmaVersion target) {
    return since.compareTo(target) > 0;
  }
}
