package io.byteback.maven;

import io.byteback.bridge.BridgeException;
import io.byteback.bridge.Core;
import io.byteback.bridge.NativeArchive;
import io.byteback.bridge.Platform;
import io.byteback.bridge.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** A goal that runs the native core on a module's classes. */
public abstract class CoreMojo extends AbstractMojo {

    private static final String BINARY_SETTING = "-Dbyteback.binary=FILE";

    /** A local byteback binary, to use instead of the prebuilt one. */
    @Parameter(property = "byteback.binary")
    private File binary;

    /** How the core is called: subprocess or jni. */
    @Parameter(property = "byteback.mode", defaultValue = Core.DEFAULT_MODE)
    private String mode;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Inject
    private RepositorySystem repositories;

    abstract void run(CompiledClasses classes) throws BridgeException, IOException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            run(new CompiledClasses(Path.of(project.getBuild().getOutputDirectory()), work()));
        } catch (BridgeException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException("ByteBack cannot read or write a file: " + e, e);
        }
    }

    final Core core() throws BridgeException, IOException {
        return new Core(binary != null ? binary.toPath() : NativeArchive.unpack(fetchArchive()), mode, work());
    }

    private Path work() {
        return Path.of(project.getBuild().getDirectory(), "byteback");
    }

    private Path fetchArchive() throws BridgeException {
        Platform platform = Platform.current();
        String classifier = platform.classifier().orElseThrow(() -> platform.unsupported(BINARY_SETTING));
        Artifact artifact = new DefaultArtifact(Release.GROUP, Release.NATIVE, classifier, "jar", Release.VERSION);
        ArtifactRequest request = new ArtifactRequest(artifact, project.getRemotePluginRepositories(), null);
        try {
            Artifact resolved = repositories.resolveArtifact(session.getRepositorySession(), request).getArtifact();
            return resolved.getFile().toPath();
        } catch (ArtifactResolutionException e) {
            throw new BridgeException("Cannot fetch ByteBack's core: " + e.getMessage() + ". Install it with ci/dist in"
                    + " ByteBack's sources, or name a local binary with " + BINARY_SETTING + ".", e);
        }
    }
}
