package io.byteback.maven;

import io.byteback.bridge.BridgeException;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Removes ghost statements from the classes that are tested and packaged. Verification still sees them. */
@Mojo(name = "erase", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class EraseMojo extends CoreMojo {

    static final String SKIP = "byteback.skipErase";

    /** Leaves ghost statements in the classes, which then need BBlib to run. */
    @Parameter(property = SKIP, defaultValue = "false")
    private boolean skipErase;

    @Override
    void run(CompiledClasses classes) throws BridgeException, IOException {
        if (skipErase) {
            classes.restore();
            getLog().info("Erasure is skipped.");
        } else if (classes.hasCode()) {
            getLog().info("Classes erased: " + classes.erase(core()));
        } else {
            getLog().info("No classes to erase.");
        }
    }
}
