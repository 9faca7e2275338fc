package byteback.specs.logging;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;

/** The methods of each level come from {@code src/main/templates/LevelSpec.java.in}. */
@AttachLabel("org.apache.logging.log4j.Logger")
@Interwoven
abstract class Log4jSpec {
    @Return @Modifies({}) abstract String getName();
}
