package dev.jsan4j.bundler;

/** An edition of ECMAScript, oldest first. Later releases add constants. */
public enum EcmaVersion {
  /** Has no classes, arrows, {@code let} or generators. Only newer syntax is lowered to it. */
  ES5,
  /** The oldest edition to which all lowering applies. */
  ES2015,
  /** Adds {@code **}. */
  ES2016,
  /** Adds async functions. */
  ES2017,
  /** Adds object rest and spread, and async iteration. */
  ES2018,
  /** Adds {@code catch} without a binding. */
  ES2019,
  /** Adds {@code ?.}, {@code ??}, big integers and {@code import()}. */
  ES2020,
  /** Adds logical assignment. */
  ES2021,
  /** Adds class fields, private members, static blocks and top-level {@code await}. */
  ES2022,
  /** Adds no syntax that output can have. */
  ES2023,
  /** Adds the {@code v} flag of regular expressions. */
  ES2024,
  /** Adds import attributes, and modifiers and repeated group names in regular expressions. */
  ES2025,
  /** Whatever the sources have. Nothing is lowered. */
  ESNEXT
}
