package shop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.web.context.WebServerPortFileWriter;

/** An application with no code for its scripts. It writes its process id and port to files. */
@SpringBootApplication
public class Shop {
  /** Serves the template {@code index.html} as the welcome page. */
  public static void main(String[] args) {
    SpringApplication application = new SpringApplication(Shop.class);
    application.addListeners(new ApplicationPidFileWriter(), new WebServerPortFileWriter());
    application.run(args);
  }
}
