package byteback.specs.logging;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Return;
import byteback.specs.lang.Results;

final class FactorySpecs {
    private FactorySpecs() {}

    @AttachLabel("org.slf4j.LoggerFactory")
    abstract static class Slf4jFactorySpec extends Results {
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Object getLogger(String name);
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Object getLogger(Class<?> owner);
    }

    @AttachLabel("org.apache.logging.log4j.LogManager")
    abstract static class Log4jFactorySpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native Object getLogger();
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Object getLogger(String name);
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Object getLogger(Class<?> owner);
    }
}
