package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.resolver.Project;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Writes the roots, groups and other settings that the servlet helper needs among the classes. The
 * goal bake does that too; this one serves a build that bakes nothing, and a server or test that
 * starts before the phase prepare-package.
 */
@Mojo(
    name = "pack",
    defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class PackMojo extends ResolverMojo {
  @Override
  void run(Project options, BuildMessages messages) {
    pack(options, true);
  }
}
