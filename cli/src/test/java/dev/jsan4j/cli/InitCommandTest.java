package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCommandTest {
  private static final String WEB = "src/main/webapp/";

  @TempDir Path dir;
  private Site site;

  @BeforeEach
  void write() {
    site = new Site(dir).file("pom.xml", "<project/>").file(WEB + "s.css", "p { color: red }");
    for (String name : new String[] {"a", "b", "c", "js/d", "js/Z", "js/deep/e"}) {
      site.file(WEB + name + ".js", "out.push('" + name + "');");
    }
  }

  private Run init() {
    return Run.of(site, "init --dir ~");
  }

  private String entries() {
    return site.read("jsan.json").replaceAll("[\\s\"]", "").replaceAll(".*entries:\\{|}}$", "");
  }

  /** In a page, A stands for a plain tag of a.js, and so on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      p.jsp  | A <%-- C --%> <!-- C --> B | p:[a.js,b.js] |
      p.jsp  | <script src="<c:url value="/a.js" />"></script><SCRIPT SRC='<%= request.getContextPath() %>/b.js?v=${v}'></SCRIPT> | p:[a.js,b.js] |
      p.jsp  | <c:set var="ctx" value="${pageContext.request.contextPath}"/><script src="${ctx}/a.js#x"></script> | p:[a.js] |
      p.jsp  | A <spring:url value="/b.js" var="b"/><script src="${b}"></script> | p:[a.js,b.js] |
      js/p.jsp | <script src="d.js"></script><script src=../a.js></script> | js/p:[js/d.js,a.js] |
      p.jsp  | A <script>go()</script> B C | p:[a.js],p-2:[b.js,c.js] |
      p.jsp  | A <jsp:include page="x.jsp"/> B | p:[a.js],p-2:[b.js] |
      p.jsp  | A B A | p:[a.js,b.js] | an earlier tag loads it
      p.jsp  | A <div></div> B | p:[a.js],p-2:[b.js] |
      p.jsp  | A <c:if test="${n > 1}"> B </c:if> C | p:[a.js],p-2:[c.js] | /b.js, since it stands under a condition
      p.jsp  | <% if (x) { %> B <% } %> A | p:[a.js] | /b.js, since it stands under a condition
      p.jsp  | A <!--[if IE]> B <![endif]--> | p:[a.js] | only Internet Explorer
      p.jsp  | A <script src="//cdn.test/x.js"></script> B | p:[a.js],p-2:[b.js] | another host
      p.jsp  | A <script src="/js/${lang}.js"></script> | p:[a.js] | its URL is computed
      p.jsp  | A <script src="/gone.js"></script> | p:[a.js] | no such file
      p.jsp  | A <script src="/b.js" data-key="1"></script> | p:[a.js] | its attribute data-key
      p.jsp  | A <script src="/webjars/no-such/1/x.js"></script> | p:[a.js] | the WebJar no-such
      p.jsp  | <script defer src="/b.js"></script> A | p:[a.js] | it is deferred
      p.jsp  | <script data-main="js/d" src="a.js"></script> | p:[js/d.js] |
      p.jsp  | <link rel=stylesheet href="/s.css"><link rel=icon href="/i.png"> A | p:[s.css,a.js] |
      p.jsp  | <link rel=stylesheet href="/s.css"><jsp:doBody/> A | p:[s.css,a.js] |
      p.jsp  | A <link rel=stylesheet href="/s.css"> | p:[a.js],p-styles:[s.css] |
      p.jsp  | <link rel=stylesheet media=print href="/s.css"> A | p:[a.js] | the media print
      p.html | <script src="c.js" th:src="@{/a.js(v=${v})}"></script> | p:[a.js] |
      p.html | A <div th:if="${x}"> B </div> | p:[a.js] | under a condition
      p.jspx | <script src="/a.js"/><script src="/b.js"/> | p:[a.js,b.js] |
      p.ftlh | <#-- C --><script src="<@spring.url '/a.js'/>"></script><#if x> B </#if> | p:[a.js] | under a condition
      p.vm   | <script src="$request.contextPath/a.js"></script> #if($x) B #end | p:[a.js] | under a condition
      """)
  void pageGivesItsEntries(String name, String page, String entries, String leftOut) {
    for (String letter : new String[] {"a", "b", "c"}) {
      page =
          page.replaceAll(
              "\\b" + letter.toUpperCase(Locale.ROOT) + "\\b",
              "<script src=\"/" + letter + ".js\"></script>");
    }
    site.file(WEB + name, "", page);
    Run run = init();
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(entries()).isEqualTo(entries);
    if (leftOut == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err()).contains(name + ":2:", leftOut).hasLineCount(1);
    }
  }

  @Test
  void printsTheEditsAndDoesNotOverwrite() {
    site.file(WEB + "p.jsp", "<p>", "<script src='b.js'></script>", "<script src='a.js'></script>");
    assertThat(init().clean())
        .contains(
            "jsan-maven-plugin",
            WEB + "p.jsp",
            "2 script tags on lines 2-3",
            "<jsan:add name=\"p\"/><jsan:render/>");
    assertThat(Run.uncached(site, "bake --config ~/jsan.json").result()).isEqualTo("['b','a']");
    site.file("jsan.json", "{}");
    assertThat(init().failure()).contains("does not overwrite");
    assertThat(site.read("jsan.json").strip()).isEqualTo("{}");
  }

  @Test
  void staticSiteIsItsOwnRootAndGetsFixedNames() {
    site.file("plain/index.html", "<script src='a.js'></script>").file("plain/a.js", "out.push(1)");
    assertThat(Run.of(site, "init --dir ~/plain").clean())
        .contains(
            "<script src=\"index.bundle.js\"></script>", "jsan bake -o index.bundle.js index");
    assertThat(Run.uncached(site, "bake --config ~/plain/jsan.json").result()).isEqualTo("[1]");
  }

  @Test
  void wildcardTakesNoFileOfAnotherRoot() {
    site.file("lib/x.js")
        .file("lib/js/other.js")
        .file(
            WEB + "WEB-INF/wro.xml",
            "<groups><group name='g'><js>/js/*.js</js><js>file:lib/*.js</js></group></groups>");
    init().quiet();
    assertThat(entries()).isEqualTo("g:[js/Z.js,js/d.js,x.js]");
  }

  @Test
  void assetPipelineGivesItsRoots() {
    site.file("grails-app/assets/javascripts/app.js").file("grails-app/assets/vendor/v.js");
    site.file("grails-app/views/layouts/main.gsp", "<asset:javascript src=\"app\"/>");
    assertThat(init().clean()).contains("${raw(request.jsan.add('layouts/main').render())}");
    assertThat(entries()).isEqualTo("layouts/main:[app.js]");
    assertThat(site.read("jsan.json")).contains("grails-app/assets/vendor");
  }

  @Test
  void editOfALinkBringsNoScriptForward() {
    site.file(WEB + "p.jsp", "<link rel=stylesheet href=/s.css>", "<script src=/a.js></script>")
        .file(WEB + "t.html", "<link rel=stylesheet th:href=@{/s.css}>");
    assertThat(init().out())
        .containsSubsequence(
            "Replace 1 stylesheet tag on line 1 with:",
            "  <jsan:styles name=\"p\"/>",
            "<jsan:add name=\"p\"/><jsan:render/>",
            "<th:block th:utext=\"${jsan.styles('t')}\"/>");
  }

  @Test
  void wroGroupsKeepTheirOrder() {
    site.file(WEB + "p.jsp", "<script src='/wro/shop.js'></script>")
        .file(
            WEB + "WEB-INF/more.xml",
            "<groups><group name='base' abstract='true'><js>/b.js</js><js>/c.js</js></group></groups>")
        .file(
            WEB + "WEB-INF/wro.xml",
            "<groups xmlns='http://www.isdc.ro/wro'><import>/WEB-INF/more.xml</import>",
            "<group name='shop'><js>/c.js</js><group-ref>base</group-ref><js>/js/**.js</js>",
            "<css>/x.less</css></group></groups>");
    Run run = init();
    assertThat(run.err()).contains("wro.xml:3:", "/x.less").hasLineCount(1);
    assertThat(run.out()).contains("<jsan:add name=\"shop\"/>");
    assertThat(Run.uncached(site, "bake --config ~/jsan.json").result())
        .isEqualTo("['c','b','js/Z','js/d','js/deep/e']");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <group name='a'><group-ref>b</group-ref></group> | no group named b
      <group name='a'><group-ref>a</group-ref></group> | a -> a
      <group name='a'><js>/a.js</group>                | this is not XML
      <group name='a'><js>&other;</js></group>         | the external entity other is not read
      """)
  void wrongModelIsAnErrorAtItsLine(String group, String message) {
    site.file(WEB + "WEB-INF/other.txt", "/a.js")
        .file(
            WEB + "WEB-INF/wro.xml",
            "<!DOCTYPE groups [<!ENTITY other SYSTEM 'other.txt'>]><groups>",
            group + "</groups>");
    assertThat(init().failure()).contains("wro.xml:2:", message);
    assertThat(site.path("jsan.json")).doesNotExist();
  }
}
