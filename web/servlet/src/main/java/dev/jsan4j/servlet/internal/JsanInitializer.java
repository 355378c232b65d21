package dev.jsan4j.servlet.internal;

import dev.jsan4j.servlet.Scripts;
import dev.jsan4j.servlet.internal.container.Installer;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Installs the helper in a container, which finds this class in the jar and runs it. */
public final class JsanInitializer implements ServletContainerInitializer {
  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
    Installer.register(context, Scripts::of);
  }
}
