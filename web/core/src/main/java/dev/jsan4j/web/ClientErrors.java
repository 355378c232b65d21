package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.tags.TagStyle;
import dev.jsan4j.resolver.internal.text.Html;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a client learns of a failure: its diagnostics in source mode, and nothing in baked mode. */
final class ClientErrors {
  private static final Set<String> SCRIPT_DESTINATIONS = Set.of("script", "worker", "sharedworker");

  private ClientErrors() {}

  static String html(JsanException failure, WebApp application, @Nullable String nonce) {
    String message = String.valueOf(failure.getMessage());
    TagStyle style = new TagStyle(nonce, false, application.crossOrigin);
    return "<pre>%s</pre>\n%s\n"
        .formatted(Html.escape(message), style.script(consoleUrl(message, application)));
  }

  /** The URL of a script that logs a message. A Content-Security-Policy may block an inline one. */
  static String consoleUrl(String message, WebApp application) {
    return application.sourceUrl + application.standIns.publish(consoleCall(message), List.of());
  }

  /** Whether a browser will run the answer, which it would not do with a 500. */
  static boolean willRun(WebRequest request) {
    return request.headers().apply("Sec-Fetch-Dest").stream()
        .anyMatch(SCRIPT_DESTINATIONS::contains);
  }

  /** A script in place of one that cannot be served. It throws, so that its loader sees it fail. */
  static ServedFile script(JsanException failure) {
    String text =
        consoleCall(String.valueOf(failure.getMessage()))
            + "throw new Error(\"jsan4j cannot serve this script\");\n";
    return ServedFile.script("error.js", ResponseBody.of(text.getBytes(UTF_8), ""), false);
  }

  private static String consoleCall(String message) {
    return "console.error(" + Html.quote(message) + ");\n";
  }

  /** Only the codes are kept, since a server's error page may print an exception's message. */
  static JsanException withoutDetails(JsanException failure) {
    String message = "cannot load this page's scripts; the server's log says why";
    return new JsanException(
        failure.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(d -> new Diagnostic(d.severity(), d.code(), null, 0, 0, message, "", ""))
            .distinct()
            .toList());
  }
}
