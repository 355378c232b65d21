import java.io.File;
import org.apache.catalina.startup.Tomcat;

/**
 * Serves WARs on the loopback address. It takes a port, and the names of WARs in the folder above.
 */
final class Start {
  private Start() {}

  public static void main(String[] args) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setPort(Integer.parseInt(args[0]));
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getHost().getAppBaseFile().mkdirs();
    for (int i = 1; i < args.length; i++) {
      tomcat.addWebapp("/" + args[i], new File("../" + args[i] + ".war").getCanonicalPath());
    }
    tomcat.start();
    tomcat.getServer().await();
  }
}
