package io.byteback.maven;

import io.byteback.bridge.BridgeException;
import io.byteback.bridge.Check;
import io.byteback.bridge.ConfigFile;
import io.byteback.bridge.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** A goal that runs the verifier. A setting that is left out falls to byteback.toml, then to the core's default. */
public abstract class VerifierMojo extends CoreMojo {

    /** Skips verification. Ghost code is still erased. */
    @Parameter(property = "byteback.skip", defaultValue = "false")
    private boolean skip;

    /** Reports findings without failing the build. A run that cannot be made still fails it. */
    @Parameter(property = "byteback.ignoreFailures", defaultValue = "false")
    private boolean ignoreFailures;

    /** The core's options. Default: the nearest byteback.toml from the module's folder up to the build's root. */
    @Parameter(property = "byteback.config")
    private File config;

    /** The accepted findings. Default: what byteback.toml names, else the module's byteback-baseline.txt. */
    @Parameter(property = "byteback.baseline")
    private File baseline;

    /** Where the JSON, SARIF, JUnit and HTML reports go, and the folder of reproducers. */
    @Parameter(defaultValue = "${project.build.directory}/byteback")
    private File reportsDir;

    /** The core's --arithmetic. */
    @Parameter(property = "byteback.arithmetic")
    private String arithmetic;

    /** The core's --strict. */
    @Parameter(property = "byteback.strict")
    private Boolean strict;

    /** The core's --termination. */
    @Parameter(property = "byteback.termination")
    private Boolean termination;

    /** The core's --nullness. */
    @Parameter(property = "byteback.nullness")
    private Boolean nullness;

    /** The core's --null-marked: packages. */
    @Parameter(property = "byteback.nullMarked")
    private List<String> nullMarked = new ArrayList<>();

    /** The core's --injected-by: annotations. */
    @Parameter(property = "byteback.injectedBy")
    private List<String> injectedBy = new ArrayList<>();

    /** The core's --engine. */
    @Parameter(property = "byteback.engine")
    private String engine;

    /** The core's --timeout: seconds for one method. */
    @Parameter(property = "byteback.timeout")
    private Integer timeout;

    /** The core's --jobs. */
    @Parameter(property = "byteback.jobs")
    private Integer jobs;

    /** The core's --shard, as K/N. */
    @Parameter(property = "byteback.shard")
    private String shard;

    /** The core's --cache-dir. */
    @Parameter(property = "byteback.cacheDir")
    private File cacheDir;

    /** The core's --include: globs over package.Class.method. */
    @Parameter(property = "byteback.includes")
    private List<String> includes = new ArrayList<>();

    /** The core's --exclude: globs over package.Class.method. */
    @Parameter(property = "byteback.excludes")
    private List<String> excludes = new ArrayList<>();

    /** Further arguments for byteback check. */
    @Parameter(property = "byteback.arguments")
    private List<String> arguments = new ArrayList<>();

    @Inject
    private ToolchainManager toolchains;

    /** Says what the run does with the baseline that the user chose, or null. */
    void applyBaseline(Check check, Path chosen) {
        check.useBaseline(chosen);
    }

    @Override
    final void run(CompiledClasses classes) throws BridgeException, IOException, MojoFailureException {
        if (skip) {
            getLog().info("Verification is skipped.");
            return;
        }
        if (!project.getPackaging().equals("pom") && !classes.exist() && SourceRoots.haveSources(project)) {
            throw new BridgeException("The module's sources are not compiled, so nothing can be verified. Run"
                    + " `mvn byteback:check`, and see that the POM has a compiler for their language.");
        }
        if (!classes.hasCode()) {
            getLog().info("No classes to verify.");
            return;
        }
        Check check = new Check(project.getBasedir().toPath(), configFile(), reportsDir.toPath())
                .paths("classpath", dependencies())
                .paths("source-path", SourceRoots.of(project))
                .option("jdk", CompilerJdk.of(project, session, toolchains))
                .option("arithmetic", arithmetic)
                .option("strict", strict)
                .option("termination", termination)
                .option("nullness", nullness)
                .repeated("null-marked", nullMarked)
                .repeated("injected-by", injectedBy)
                .option("engine", engine)
                .option("timeout", timeout)
                .option("jobs", jobs)
                .option("shard", shard)
                .option("cache-dir", cacheDir)
                .repeated("include", includes)
                .repeated("exclude", excludes)
                .arguments(arguments);
        applyBaseline(check, baseline == null ? null : baseline.toPath());
        String module = session.isParallel() ? " (" + project.getArtifactId() + ")" : "";
        Outcome outcome = check.run(core(), List.of(classes.unerased()), line -> getLog().info(line + module));
        if (outcome.holds()) {
            outcome.print(getLog()::info);
        } else if (ignoreFailures) {
            outcome.print(getLog()::warn);
        } else {
            outcome.print(getLog()::error);
            throw new MojoFailureException(check.failureMessage());
        }
    }

    private List<Path> dependencies() {
        return project.getArtifacts().stream()
                .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath() && artifact.getFile() != null)
                .map(artifact -> artifact.getFile().toPath())
                .collect(Collectors.toList());
    }

    private Path configFile() {
        if (config != null) {
            return config.toPath();
        }
        // Parents, unlike the session's top project, are the same wherever the build is started.
        MavenProject root = project;
        while (root.getParent() != null && root.getParent().getBasedir() != null) {
            root = root.getParent();
        }
        Path module = project.getBasedir().toPath();
        Path top = session.getTopLevelProject().getBasedir().toPath();
        List<Path> candidates = ConfigFile.candidates(module, root.getBasedir().toPath());
        if (module.startsWith(top)) {
            candidates.addAll(ConfigFile.candidates(module, top));
        }
        return candidates.stream().filter(Files::exists).findFirst().orElse(null);
    }
}
