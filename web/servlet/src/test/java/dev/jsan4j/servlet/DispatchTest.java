package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Forwards and error pages, which throw away the output so far. */
class DispatchTest {
  @RegisterExtension static final Server SERVER = new Server();

  private static final String THROW = "<% if (true) throw new IllegalStateException(); %>";

  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site = new Site(dir).file("js/A.js", "").file("js/B.js", "").file("js/C.js", "");
    site.file("last.jsp", "${jsan.add('C').render()}");
  }

  private static List<String> names(App app, String page) {
    return App.namesIn(app.get("/app/" + page).text());
  }

  @Test
  void forwardKeepsEveryNameAndAJspErrorPageStartsAfresh() {
    String rendered = "${jsan.add('A').add('C').render()}${jsan.add('B')}";
    site.file("forward.jsp", rendered + "<jsp:forward page='last.jsp'/>")
        .file("throws.jsp", "<%@ page errorPage='last.jsp' %>" + rendered + THROW);
    App app = SERVER.deploy(site.dir());
    assertThat(names(app, "forward.jsp")).containsExactly("src/A.js", "src/C.js", "src/B.js");
    assertThat(names(app, "throws.jsp")).containsExactly("src/C.js");
  }

  @Test
  void errorPageKeepsItsOwnNamesWhenItForwards() {
    site.file("throws.jsp", "${jsan.add('A').render()}" + THROW)
        .file("error.jsp", "${jsan.add('B').render()}<jsp:forward page='last.jsp'/>");
    App app =
        SERVER.deploy(
            "/app",
            site.dir(),
            context -> {
              ErrorPage page = new ErrorPage();
              page.setErrorCode(500);
              page.setLocation("/error.jsp");
              context.addErrorPage(page);
            });
    assertThat(names(app, "throws.jsp")).containsExactly("src/B.js", "src/C.js");
  }

  @Test
  void decoratorDoesNotRepeatTheTagsOfTheViewThatItCaptured() {
    site.file("view.jsp", "${jsan.add('A').render()}")
        .file("decorator.jsp", "${body}${jsan.add('A').add('B').render()}");
    Filter decorator =
        (request, response, chain) -> {
          StringWriter body = new StringWriter();
          HttpServletResponse capture =
              new HttpServletResponseWrapper((HttpServletResponse) response) {
                @Override
                public PrintWriter getWriter() {
                  return new PrintWriter(body);
                }
              };
          request.getRequestDispatcher("/view.jsp").forward(request, capture);
          request.setAttribute("body", body);
          request.getRequestDispatcher("/decorator.jsp").forward(request, response);
        };
    App app =
        SERVER.deploy(
            "/app",
            site.dir(),
            context -> {
              context.setSuspendWrappedResponseAfterForward(false);
              context.addServletContainerInitializer(
                  (classes, starting) ->
                      starting
                          .addFilter("decorator", decorator)
                          .addMappingForUrlPatterns(
                              EnumSet.of(DispatcherType.REQUEST), true, "/decorated"),
                  null);
            });
    assertThat(names(app, "decorated")).containsExactly("src/A.js", "src/B.js");
  }
}
