package io.byteback.gradle;

import io.byteback.bridge.ConfigFile;
import io.byteback.bridge.Core;
import io.byteback.bridge.Platform;
import io.byteback.bridge.Release;
import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.reporting.ReportingExtension;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds BBlib, verification and erasure to the main source set. */
public final class ByteBackPlugin implements Plugin<Project> {

    static final String BBLIB = Release.GROUP + ":" + Release.BBLIB + ":" + Release.VERSION;

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        ByteBackExtension settings = createExtension(project);
        JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
        SourceSet main = java.getSourceSets().getByName(SourceSet.MAIN_SOURCE_SET_NAME);
        project.getDependencies().add(JavaPlugin.COMPILE_ONLY_CONFIGURATION_NAME, BBLIB);
        project.getDependencies().add(JavaPlugin.TEST_COMPILE_ONLY_CONFIGURATION_NAME, BBLIB);

        TaskContainer tasks = project.getTasks();
        FileCollection coreFiles = coreFiles(project, settings);
        tasks.withType(CoreTask.class).configureEach(task -> {
            task.getCoreFiles().from(coreFiles);
            task.getBinary().convention(settings.getBinary());
            task.getMode().convention(settings.getMode());
        });
        tasks.withType(VerifierTask.class).configureEach(task -> {
            task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
            task.getSettings().convention(settings);
            task.getConfigCandidates()
                    .from(ConfigFile.candidates(project.getProjectDir().toPath(), project.getRootDir().toPath()));
            JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
            task.getLauncher().convention(toolchains.launcherFor(java.getToolchain()));
        });

        FileCollection compiled = Erasure.wire(project, main, settings);
        TaskProvider<BaselineTask> baseline = tasks.register("bytebackBaseline", BaselineTask.class, task -> {
            task.setDescription("Records today's findings, so that verify fails only on new ones.");
            readFrom(project, task, main, compiled, "byteback-baseline");
        });
        TaskProvider<VerifyTask> verify = tasks.register("verify", VerifyTask.class, task -> {
            task.setDescription("Proves the contracts of the main classes.");
            readFrom(project, task, main, compiled, "byteback");
            task.mustRunAfter(baseline);
        });
        tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME, check -> check.dependsOn(verify));
    }

    private static ByteBackExtension createExtension(Project project) {
        ByteBackExtension settings = project.getExtensions().create("byteback", ByteBackExtension.class);
        Directory root = project.getLayout().getProjectDirectory().dir(project.getRootDir().getPath());
        Function<String, Provider<String>> property = name -> project.getProviders().gradleProperty("byteback." + name);
        settings.getErase().convention(true);
        settings.getIgnoreFailures()
                .convention(property.apply("ignoreFailures").map(ByteBackPlugin::isOn).orElse(false));
        settings.getMode().convention(property.apply("mode").orElse(Core.DEFAULT_MODE));
        settings.getBinary().convention(root.file(property.apply("binary")));
        settings.getConfig().convention(root.file(property.apply("config")));
        settings.getBaseline().convention(root.file(property.apply("baseline")));
        settings.getCacheDir().convention(root.dir(property.apply("cacheDir")));
        settings.getArithmetic().convention(property.apply("arithmetic"));
        settings.getStrict().convention(property.apply("strict").map(ByteBackPlugin::isOn));
        settings.getTermination().convention(property.apply("termination").map(ByteBackPlugin::isOn));
        settings.getNullness().convention(property.apply("nullness").map(ByteBackPlugin::isOn));
        settings.getEngine().convention(property.apply("engine"));
        settings.getTimeout().convention(property.apply("timeout").map(ByteBackPlugin::number));
        settings.getJobs().convention(property.apply("jobs").map(ByteBackPlugin::number));
        settings.getShard().convention(property.apply("shard"));
        return settings;
    }

    /** {@code -Pname} without a value is on. A slip of the finger must not turn a check off. */
    private static boolean isOn(String value) {
        if (!List.of("", "true", "false").contains(value)) {
            throw new InvalidUserDataException("A ByteBack switch is `true` or `false`, not `" + value + "`.");
        }
        return !value.equals("false");
    }

    private static int number(String value) {
        if (!value.matches("\\d{1,9}")) {
            throw new InvalidUserDataException(
                    "ByteBack's `timeout` and `jobs` are whole numbers, not `" + value + "`.");
        }
        return Integer.parseInt(value);
    }

    /** Empty on a platform without a prebuilt core, which fails only the tasks that need one. */
    private static FileCollection coreFiles(Project project, ByteBackExtension settings) {
        Configuration prebuilt = project.getConfigurations().create("bytebackCore", configuration -> {
            configuration.setDescription("ByteBack's native core and Z3, for this platform.");
            configuration.setCanBeConsumed(false);
            configuration.setTransitive(false);
            configuration.defaultDependencies(dependencies -> Platform.current().classifier()
                    .map(classifier -> String.join(":", Release.GROUP, Release.NATIVE, Release.VERSION, classifier))
                    .ifPresent(notation -> dependencies.add(project.getDependencies().create(notation))));
        });
        return project.files((Callable<Object>) () -> {
            File binary = settings.getBinary().getAsFile().getOrNull();
            if (binary == null) {
                return prebuilt;
            }
            File libraries = binary.getCanonicalFile().toPath().resolveSibling("../lib").normalize().toFile();
            return List.of(binary, project.fileTree(libraries).include("bblib.jar", "libz3.*", "*byteback_jni.*"));
        });
    }

    private static void readFrom(
            Project project, VerifierTask task, SourceSet sourceSet, FileCollection classes, String reports) {
        task.getClasses().from(classes);
        task.getClasspath().from((Callable<Object>) sourceSet::getCompileClasspath);
        task.getClasspath().from(project.getConfigurations().named(sourceSet.getRuntimeClasspathConfigurationName()));
        task.getSourceRoots().from(sourceSet.getJava().getSourceDirectories());
        for (String language : List.of("kotlin", "scala", "groovy")) {
            task.getSourceRoots().from((Callable<Object>) () -> {
                Object sources = sourceSet.getExtensions().findByName(language);
                return sources instanceof SourceDirectorySet
                        ? ((SourceDirectorySet) sources).getSourceDirectories()
                        : null;
            });
        }
        ReportingExtension reporting = project.getExtensions().getByType(ReportingExtension.class);
        task.getReportsDir().convention(reporting.getBaseDirectory().dir(reports));
    }
}
