package io.byteback.gradle;

import io.byteback.bridge.Check;
import java.nio.file.Path;
import org.gradle.api.tasks.UntrackedTask;

/** Records today's findings, so that {@code verify} fails only on new ones. */
@UntrackedTask(because = "It updates a source file, which other projects may share")
public abstract class BaselineTask extends VerifierTask {

    @Override
    final void applyBaseline(Check check, Path chosen) {
        check.writeBaseline(chosen);
    }
}
