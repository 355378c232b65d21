package dev.jsan4j.servlet.internal;

import dev.jsan4j.servlet.Scripts;
import dev.jsan4j.servlet.internal.container.Installer;
import dev.jsan4j.servlet.internal.container.ScriptsFilter;
import dev.jsan4j.servlet.internal.container.ServletHost;
import jakarta.servlet.ServletContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;

/** Installs the helper in Spring Boot, which runs no {@link JsanInitializer} from a jar. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class JsanAutoConfiguration {
  /**
   * The filter is a bean, since MockMvc runs no initializer and its pages would have no scripts.
   */
  @Bean
  FilterRegistrationBean<ScriptsFilter> jsanFilter(
      ServletContext context, Environment environment) {
    new ServletHost(context).readFrom(name -> property(environment, name));
    FilterRegistrationBean<ScriptsFilter> filter =
        new FilterRegistrationBean<>(new ScriptsFilter(Scripts::of));
    filter.setName(Installer.NAME);
    filter.setDispatcherTypes(Installer.dispatches());
    filter.setOrder(Ordered.HIGHEST_PRECEDENCE);
    // In a WAR the container has registered the filter already, and Boot would fail to start.
    filter.setIgnoreRegistrationFailure(true);
    return filter;
  }

  @Bean
  ServletContextInitializer jsanInitializer() {
    return context -> Installer.register(context, Scripts::of);
  }

  /** A property in either of Spring's spellings, with the items of a list on lines of their own. */
  private static @Nullable String property(Environment environment, String name) {
    for (String key : List.of(name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT), name)) {
      if (environment.containsProperty(key)) {
        return environment.getProperty(key);
      }
      List<String> items = new ArrayList<>();
      while (environment.containsProperty(key + "[" + items.size() + "]")) {
        items.add(environment.getRequiredProperty(key + "[" + items.size() + "]"));
      }
      if (!items.isEmpty()) {
        return String.join("\n", items);
      }
    }
    return null;
  }
}
