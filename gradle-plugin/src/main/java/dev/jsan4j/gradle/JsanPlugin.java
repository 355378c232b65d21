package dev.jsan4j.gradle;

import dev.jsan4j.tasks.Wording;
import java.util.Map;
import java.util.Set;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JvmEcosystemPlugin;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.War;
import org.gradle.jvm.tasks.Jar;

/** Adds the block {@code jsan} and the tasks, and puts the bundles into the project's archives. */
public final class JsanPlugin implements Plugin<Project> {
  /** The configuration that holds the test runner. */
  static final String RUNNER = "jsanTester";

  private static final Set<String> ARCHIVES = Set.of("jar", "war", "bootJar", "bootWar");

  /** Gradle calls this. */
  public JsanPlugin() {}

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(BasePlugin.class);
    // Without it, a project with no Java could not choose among the variants of the runner's Guava.
    project.getPluginManager().apply(JvmEcosystemPlugin.class);
    project.getExtensions().create("jsan", JsanOptions.class);
    Configuration runner = project.getConfigurations().create(RUNNER);
    runner.setCanBeConsumed(false);
    runner.defaultDependencies(
        all ->
            all.add(
                project.getDependencies().create("dev.jsan4j:jsan-tester:" + Wording.version())));

    TaskContainer tasks = project.getTasks();
    TaskProvider<JsanBake> bake =
        register(tasks, JsanBake.class, "build", "Bundles and minifies the scripts.");
    TaskProvider<JsanCheck> check =
        register(tasks, JsanCheck.class, "verification", "Looks for faults in the scripts.");
    TaskProvider<JsanTest> test =
        register(tasks, JsanTest.class, "verification", "Runs the scripts' tests in a browser.");
    tasks.named("assemble").configure(task -> task.dependsOn(bake));
    tasks.named("check").configure(task -> task.dependsOn(check, test));
    tasks
        .withType(Jar.class)
        .configureEach(
            archive -> {
              if (ARCHIVES.contains(archive.getName())) {
                archive.into(
                    archive instanceof War ? "jsan" : "META-INF/jsan",
                    spec -> spec.from(bake.map(JsanBake::packaged)));
              }
            });
    project.getPlugins().withType(JavaPlugin.class).configureEach(java -> addPack(project));
  }

  private static void addPack(Project project) {
    TaskProvider<JsanPack> pack =
        register(
            project.getTasks(), JsanPack.class, "build", "Packs the servlet helper's settings.");
    project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .getByName(SourceSet.MAIN_SOURCE_SET_NAME)
        .getOutput()
        .dir(Map.of("builtBy", pack), pack.map(JsanPack::getFolder));
  }

  /** Registers the task that is named for its class, as {@code jsanBake} is. */
  private static <T extends JsanTask> TaskProvider<T> register(
      TaskContainer tasks, Class<T> type, String group, String description) {
    return tasks.register(
        type.getSimpleName().replace("Jsan", "jsan"),
        type,
        task -> {
          task.setGroup(group);
          task.setDescription(description);
        });
  }
}
