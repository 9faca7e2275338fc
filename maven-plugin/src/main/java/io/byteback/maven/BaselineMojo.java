package io.byteback.maven;

import io.byteback.bridge.Check;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module and records today's findings, so that check fails only on new ones. */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
public final class BaselineMojo extends VerifierMojo {

    @Override
    void applyBaseline(Check check, Path chosen) {
        check.writeBaseline(chosen);
    }
}
