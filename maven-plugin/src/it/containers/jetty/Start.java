import java.io.File;
import java.net.InetSocketAddress;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;

/**
 * Serves WARs on the loopback address. It takes a port, and the names of WARs in the folder above.
 */
final class Start {
  private Start() {}

  public static void main(String[] args) throws Exception {
    Server server = new Server(new InetSocketAddress("127.0.0.1", Integer.parseInt(args[0])));
    ContextHandlerCollection contexts = new ContextHandlerCollection();
    for (int i = 1; i < args.length; i++) {
      String war = new File("../" + args[i] + ".war").getCanonicalPath();
      contexts.addHandler(new WebAppContext(war, "/" + args[i]));
    }
    server.setHandler(contexts);
    server.start();
    server.join();
  }
}
