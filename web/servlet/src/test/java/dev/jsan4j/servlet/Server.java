package dev.jsan4j.servlet;

import jakarta.servlet.ServletContainerInitializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.catalina.Container;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Embedded Tomcat on the loopback address, for one test class. Applications last for one test. */
final class Server implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");
  private static final Logger OUR_LOG = Logger.getLogger("dev.jsan4j.servlet");

  /** What the helper has logged in this test, each line after its level. */
  final List<String> log = new CopyOnWriteArrayList<>();

  private final Tomcat tomcat = new Tomcat();
  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord record) {
          log.add(record.getLevel() + " " + record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };
  private Path base;

  @Override
  public void beforeAll(ExtensionContext unused) throws IOException, LifecycleException {
    TOMCAT_LOG.setLevel(Level.OFF);
    OUR_LOG.setUseParentHandlers(false);
    OUR_LOG.addHandler(handler);
    base = Files.createTempDirectory("tomcat").toRealPath();
    System.setProperty("catalina.home", base.toString());
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    // With these Tomcat leaves odd paths to the servlet, as a laxer container would.
    tomcat.getConnector().setEncodedSolidusHandling("decode");
    tomcat.getConnector().setAllowBackslash(true);
    ((StandardHost) tomcat.getHost()).setUnpackWARs(false);
    tomcat.start();
  }

  @Override
  public void afterEach(ExtensionContext unused) {
    undeploy();
    log.clear();
  }

  @Override
  public void afterAll(ExtensionContext unused) throws IOException, LifecycleException {
    OUR_LOG.removeHandler(handler);
    tomcat.stop();
    tomcat.destroy();
    PathUtils.deleteDirectory(base);
  }

  Path base() {
    return base;
  }

  String origin() {
    return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort();
  }

  /** Deploys a folder or a WAR at /app, with context parameters given as name=value. */
  App deploy(Path docBase, String... parameters) {
    return deploy(
        "/app",
        docBase,
        context -> {
          for (String parameter : parameters) {
            context.addParameter(parameter.split("=", 2)[0], parameter.split("=", 2)[1]);
          }
        });
  }

  App deploy(String path, Path docBase, Consumer<StandardContext> change) {
    StandardContext context = new StandardContext();
    context.setPath(path);
    context.setDocBase(docBase.toString());
    context.setParentClassLoader(Server.class.getClassLoader());
    context.addLifecycleListener(tomcat.getDefaultWebXmlListener());
    ContextConfig config = new ContextConfig();
    config.setDefaultWebXml(tomcat.noDefaultWebXmlPath());
    context.addLifecycleListener(config);
    context.getJarScanner().setJarScanFilter((type, name) -> !name.endsWith(".jar"));
    // Spring's initializer would have Tomcat read every class on the class path.
    context.setContainerSciFilter("springframework");
    // These checks of Tomcat's need access to the JDK's own packages.
    context.setClearReferencesRmiTargets(false);
    context.setClearReferencesThreadLocals(false);
    ServletContainerInitializer page =
        (classes, servletContext) ->
            servletContext.addServlet("page", new PageServlet()).addMapping("/page");
    context.addServletContainerInitializer(page, null);
    change.accept(context);
    tomcat.getHost().addChild(context);
    return new App(origin(), context);
  }

  void undeploy() {
    for (Container context : tomcat.getHost().findChildren()) {
      tomcat.getHost().removeChild(context);
    }
  }
}
