/** Contracts for ByteBack. Erased classes do not need it, so write {@code requires static io.byteback.bblib}. */
module io.byteback.bblib {
    exports byteback;
    exports byteback.annotations;
    exports byteback.specs;
}
