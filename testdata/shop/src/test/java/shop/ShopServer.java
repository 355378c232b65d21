package shop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.DirResourceSet;
import org.apache.catalina.webresources.StandardRoot;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** The shop on embedded Tomcat, for this machine alone. Paths start at the shop's folder. */
public final class ShopServer implements AutoCloseable {
  static final Path SOURCES = Path.of("src/main/webapp");
  static final Path WAR = Path.of("target/shop.war");

  private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

  private final Tomcat tomcat = new Tomcat();

  /** Serves the WAR, which has a manifest, or a folder of sources, which has none. */
  ShopServer(Path site, int port) throws IOException, LifecycleException {
    TOMCAT_LOG.setLevel(Level.WARNING);
    tomcat.setBaseDir(
        Files.createTempDirectory(Path.of("target"), "tomcat").toAbsolutePath().toString());
    tomcat.setPort(port);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setThrowOnFailure(true);
    ((StandardHost) tomcat.getHost()).setUnpackWARs(false);
    StandardContext context = (StandardContext) tomcat.addWebapp("/shop", docBase(site).toString());
    // The application has only the libraries that Maven packed for it.
    ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
    // These checks of Tomcat's need access to the JDK's own packages.
    context.setClearReferencesRmiTargets(false);
    context.setClearReferencesThreadLocals(false);
    if (Files.isDirectory(site)) {
      StandardRoot resources = new StandardRoot(context);
      for (String built : List.of("/WEB-INF/classes", "/WEB-INF/lib")) {
        resources.addPostResources(
            new DirResourceSet(
                resources, built, Path.of("target/shop" + built).toAbsolutePath().toString(), "/"));
      }
      context.setResources(resources);
    }
    tomcat.start();
  }

  /** Tomcat cannot scan the jars of a packed WAR whose path has a space, so it gets a copy. */
  private static Path docBase(Path site) throws IOException {
    if (Files.isDirectory(site)) {
      return site.toAbsolutePath();
    }
    Path copy = Files.createTempFile("shop", ".war");
    copy.toFile().deleteOnExit();
    return Files.copy(site, copy, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Takes "source" or "baked", and a port. */
  public static void main(String[] args) throws IOException, LifecycleException {
    if (args.length != 2 || !List.of("source", "baked").contains(args[0])) {
      System.err.println("give -Dshop=source or -Dshop=baked");
      System.exit(2);
    }
    try (ShopServer server =
        new ShopServer(args[0].equals("baked") ? WAR : SOURCES, Integer.parseInt(args[1]))) {
      System.out.println("The shop is at " + server.url() + " (Ctrl-C stops it)");
      server.tomcat.getServer().await();
    } catch (LifecycleException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      System.err.println(
          "the shop cannot start on port "
              + args[1]
              + " (-Dshop.port sets another): "
              + cause.getMessage());
      System.exit(1);
    }
  }

  String url() {
    return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/shop/";
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
