package byteback.specs.logging;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;

/** The methods of each level come from {@code src/main/templates/LevelSpec.java.in}. */
@AttachLabel("org.slf4j.Logger")
@Interwoven
abstract class Slf4jSpec {
    @Return @Modifies({}) abstract String getName();
}
