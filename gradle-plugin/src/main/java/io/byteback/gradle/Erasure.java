package io.byteback.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTreeElement;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.jvm.tasks.Jar;

/** Puts erasure between the compilers and whatever reads a source set's output: tests, jars and other projects. */
final class Erasure {

    private Erasure() {}

    /** Returns the classes as they were compiled. */
    static FileCollection wire(Project project, SourceSet main, ByteBackExtension settings) {
        TaskContainer tasks = project.getTasks();
        ConfigurableFileCollection output = (ConfigurableFileCollection) main.getOutput().getClassesDirs();
        ConfigurableFileCollection compiled = project.files();
        TaskProvider<EraseTask> erase = tasks.register("bytebackErase", EraseTask.class, task -> {
            task.setDescription("Removes ghost statements from the classes that are tested and shipped.");
            task.getClasses().from(compiled);
            task.getDestinationDirectory()
                    .convention(project.getLayout().getBuildDirectory().dir("classes/erased/main"));
        });
        Provider<Directory> erased = erase.flatMap(EraseTask::getDestinationDirectory);
        // Gradle has no lazy way to replace a collection by a function of itself, so wait for the language plugins.
        project.afterEvaluate(evaluated -> {
            if (!settings.getErase().get()) {
                project.getDependencies().add(main.getRuntimeOnlyConfigurationName(), ByteBackPlugin.BBLIB);
                return;
            }
            compiled.from(new ArrayList<>(output.getFrom())).builtBy(new ArrayList<>(output.getBuiltBy()));
            output.setFrom(erased);
            tasks.named(main.getClassesTaskName(), classes -> classes.dependsOn(erase));
            // The Kotlin plugin gives the jar its own output folder too.
            project.getPluginManager().withPlugin("org.jetbrains.kotlin.jvm", kotlin ->
                    tasks.named(main.getJarTaskName(), Jar.class, jar -> jar.exclude(new Inside(compiled))));
        });
        // What a plugin adds to the output later still is not erased, but must not escape verification.
        return compiled.plus(output.minus(project.files(erased)));
    }

    private static final class Inside implements Spec<FileTreeElement> {

        private final FileCollection folders;

        Inside(FileCollection folders) {
            this.folders = folders;
        }

        @Override
        public boolean isSatisfiedBy(FileTreeElement element) {
            Path file = element.getFile().toPath();
            return CoreTask.paths(folders).stream().anyMatch(file::startsWith);
        }
    }
}
