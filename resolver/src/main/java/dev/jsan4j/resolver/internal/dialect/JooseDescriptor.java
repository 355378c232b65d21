package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a Joose declaration asks for, as JooseX.Namespace.Depended reads it.
 *
 * @param version the lowest that will do, or empty
 */
record JooseDescriptor(Type type, String token, String version, int pos) {
  /** What a token names. */
  enum Type {
    CLASS,
    /** A script in the roots, or at an absolute URL. */
    FILE,
    /** Something other than a class that is either on the page or in the file of its name. */
    GLOBAL,
    COMMONJS
  }

  /**
   * Adds the descriptors in a name, a list, a map of names to versions, or an object with a token.
   */
  static void read(@Nullable Expr e, List<JooseDescriptor> into, List<Expr> computed) {
    String text = Trees.string(e);
    if (e != null && text != null) {
      int colon = text.indexOf("://");
      boolean typed = colon > 0 && !Uris.isAbsolute(text);
      add(
          typed ? text.substring(0, colon) : null,
          typed ? text.substring(colon + 3) : text,
          "",
          e.pos,
          into);
    } else if (e instanceof Expr.ArrayLit list) {
      for (Expr element : list.elements) {
        read(element, into, computed);
      }
    } else if (e instanceof Expr.ObjectLit object) {
      readObject(object, into, computed);
    } else if (e instanceof Expr.Template || (e instanceof Expr.Binary sum && sum.op == Op.ADD)) {
      computed.add(e);
    }
  }

  private static void readObject(
      Expr.ObjectLit object, List<JooseDescriptor> into, List<Expr> computed) {
    Expr token = member(object, "token");
    if (token != null) {
      String text = Trees.string(token);
      if (text == null) {
        computed.add(token);
      } else {
        String type = Trees.string(member(object, "type"));
        add(
            type == null && member(object, "presence") != null ? "javascript" : type,
            text,
            version(member(object, "version")),
            token.pos,
            into);
      }
    } else if (member(object, "role") == null) {
      // An object with a `role` key says how to compose that role, so its keys are not class names.
      for (Property property : object.properties) {
        String name = property.name();
        String version = version(property.value);
        if (name != null
            && property.kind == Property.Kind.VALUE
            && (version.isEmpty() || version.chars().anyMatch(Character::isDigit))) {
          add("joose", name, version, property.key.pos, into);
        }
      }
    }
  }

  /** Adds nothing for a type that an extension brings, such as a style sheet. */
  private static void add(
      @Nullable String type, String token, String version, int pos, List<JooseDescriptor> into) {
    boolean file = token.contains("/") || FileType.JS.matches(token);
    Type kind =
        switch (type == null ? "joose" : type) {
          case "joose" -> file ? Type.FILE : Type.CLASS;
          case "javascript", "nonjoose" -> file ? Type.FILE : Type.GLOBAL;
          case "require" -> Type.COMMONJS;
          default -> null;
        };
    if (kind != null && !token.isEmpty()) {
      into.add(new JooseDescriptor(kind, token, version, pos));
    }
  }

  /** The value of an object literal's key. */
  static @Nullable Expr member(@Nullable Expr object, String key) {
    Expr value = null;
    if (object instanceof Expr.ObjectLit literal) {
      for (Property property : literal.properties) {
        if (key.equals(property.name())) {
          value = property.value;
        }
      }
    }
    return value;
  }

  /** A number or string as text; empty for all else, and for 0, which Joose takes as no version. */
  static String version(@Nullable Expr e) {
    if (e instanceof Expr.Num number) {
      return number.value > 0 && Double.isFinite(number.value)
          ? BigDecimal.valueOf(number.value).stripTrailingZeros().toPlainString()
          : "";
    }
    return Objects.requireNonNullElse(Trees.string(e), "");
  }

  /** Whether Joose or its loader declares this class. */
  boolean isBuiltIn() {
    return type == Type.CLASS
        && ((token + ".").startsWith("Joose.")
            || (token + ".").startsWith("JooseX.Namespace.Depended."));
  }

  /**
   * The request for this descriptor. Its detail records the calling function, the type and the
   * version.
   */
  Request toRequest(String caller, SourcePosition place) {
    // ImportUse reads capital letters in a detail as flags, so the words must be in lower case.
    String detail =
        (caller + " " + type + " ").toLowerCase(Locale.ROOT)
            + ImportUse.UNGUARDED.when(type == Type.COMMONJS)
            + " "
            + (type == Type.COMMONJS ? "" : version);
    if (type != Type.FILE) {
      return new Request(
          type == Type.COMMONJS ? Request.Kind.REQUIRE : Request.Kind.NAME,
          token,
          place,
          JooseDialect.NAME,
          detail);
    }
    // Joose looks in its library paths, which the roots stand for, and never beside the file.
    String path = token.startsWith("=") ? token.substring(1) : token;
    return new Request(
        Request.Kind.PATH,
        path.startsWith("/") || Uris.isAbsolute(path) ? path : "/" + path,
        place,
        JooseDialect.NAME,
        detail);
  }

  /** The function that asked, in lower case. */
  static String callerOf(Request request) {
    return request.detail().split(" ", 4)[0];
  }

  static Type typeOf(Request request) {
    return Type.valueOf(request.detail().split(" ", 4)[1].toUpperCase(Locale.ROOT));
  }

  static String versionOf(Request request) {
    return request.detail().split(" ", 4)[3];
  }
}
