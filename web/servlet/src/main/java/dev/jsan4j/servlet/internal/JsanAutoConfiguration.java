package dev.jsan4j.servlet.internal;

import dev.jsan4j.servlet.Scripts;
import dev.jsan4j.servlet.internal.container.Installer;
import dev.jsan4j.servlet.internal.container.RunningApp;
import dev.jsan4j.servlet.internal.container.ScriptsFilter;
import dev.jsan4j.servlet.internal.container.ServingFilter;
import dev.jsan4j.servlet.internal.container.ServletHost;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Installs the helper in Spring Boot, which runs no {@link JsanInitializer} from a jar. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class JsanAutoConfiguration implements DisposableBean {
  private final ServletContext context;

  JsanAutoConfiguration(ServletContext context, Environment environment) {
    this.context = context;
    new ServletHost(context).readFrom(name -> property(environment, name));
  }

  /**
   * The filter is a bean, since MockMvc runs no initializer and its pages would have no scripts.
   */
  @Bean
  FilterRegistrationBean<ScriptsFilter> jsanFilter() {
    FilterRegistrationBean<ScriptsFilter> filter =
        new FilterRegistrationBean<>(new ScriptsFilter(JsanAutoConfiguration::expose)) {
          // In a WAR the container has registered the filter already, and Boot would fail to start.
          @Override
          public boolean isEnabled() {
            return context.getFilterRegistration(Installer.NAME) == null;
          }
        };
    filter.setName(Installer.NAME);
    filter.setDispatcherTypes(Installer.dispatches());
    filter.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return filter;
  }

  /**
   * A filter serves the scripts, after all other filters. With a second servlet, some versions of
   * Spring Security refuse the application's own {@code requestMatchers("/path")} rules.
   */
  @Bean
  FilterRegistrationBean<ServingFilter> jsanServingFilter() {
    FilterRegistrationBean<ServingFilter> filter =
        new FilterRegistrationBean<>(new ServingFilter());
    filter.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.FORWARD);
    return filter;
  }

  /** A container runs no filter for a path that has no servlet, so one is added if need be. */
  @Bean
  ServletContextInitializer jsanInitializer(ObjectProvider<ServletRegistrationBean<?>> servlets) {
    return starting -> {
      if (servlets.stream()
          .filter(ServletRegistrationBean::isEnabled)
          .flatMap(servlet -> servlet.getUrlMappings().stream())
          .noneMatch(List.of("/", "/*")::contains)) {
        Installer.register(starting, Scripts::of);
      }
    };
  }

  /** Gives pages their scripts in a test whose MockMvc has no filters. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MappedInterceptor.class)
  static final class WithoutFilters {
    @Bean
    MappedInterceptor jsanInterceptor(ServletContext context) {
      return new MappedInterceptor(
          null,
          new HandlerInterceptor() {
            @Override
            public boolean preHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler) {
              // Actuator's own server inherits this bean, and must not start a second copy.
              if (request.getServletContext() == context) {
                expose(request);
              }
              return true;
            }
          });
    }
  }

  /** MockMvc may not call a filter's {@code init}, so the first request starts the scripts. */
  private static void expose(ServletRequest request) {
    RunningApp.start(request.getServletContext());
    Scripts.of(request);
  }

  @Override
  public void destroy() {
    RunningApp.stop(context);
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
