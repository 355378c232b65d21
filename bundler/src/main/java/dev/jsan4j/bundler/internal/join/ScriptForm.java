package dev.jsan4j.bundler.internal.join;

import java.util.Collections;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * The form in which a file is compiled, which depends on its neighbours in the output.
 *
 * @param alone whether nothing shares its output, so that it needs no change
 * @param guarded the globals that it uses and that a later file declares with let, const or class
 * @param undeclared the variables that it declares and that an earlier file tests the presence of
 * @param imports what {@link ScriptImports} asks for in place of each {@code import()}
 * @param deferral set if it runs only once it is imported
 * @param reflected the global paths of the functions that other files need the parameter names of
 */
public record ScriptForm(
    boolean alone,
    SortedSet<String> guarded,
    SortedSet<String> undeclared,
    SortedMap<String, String> imports,
    DeferredForm.@Nullable Deferral deferral,
    SortedSet<String> reflected) {
  public static final ScriptForm ALONE =
      new ScriptForm(
          true,
          Collections.emptySortedSet(),
          Collections.emptySortedSet(),
          Collections.emptySortedMap(),
          null,
          Collections.emptySortedSet());
  public static final ScriptForm JOINED =
      new ScriptForm(
          false,
          Collections.emptySortedSet(),
          Collections.emptySortedSet(),
          Collections.emptySortedMap(),
          null,
          Collections.emptySortedSet());

  String key() {
    return (alone ? "alone" : "" + guarded + undeclared)
        + imports
        + reflected
        + (deferral == null ? "" : deferral.identity() + deferral.shadowed());
  }

  ScriptForm of(Script.Local script) {
    return script.imports.isEmpty() && script.deferral == null
        ? this
        : new ScriptForm(alone, guarded, undeclared, script.imports, script.deferral, reflected);
  }

  ScriptForm reflecting(SortedSet<String> paths) {
    return new ScriptForm(alone, guarded, undeclared, imports, deferral, paths);
  }
}
