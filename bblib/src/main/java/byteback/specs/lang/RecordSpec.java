package byteback.specs.lang;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Return;

@AttachLabel("java.lang.Record")
abstract class RecordSpec {
    @Return @Modifies({}) RecordSpec() {}
}
