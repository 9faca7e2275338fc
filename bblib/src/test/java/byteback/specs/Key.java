package byteback.specs;

/** Classes of the user's that the verifier finds to be harmless as keys. */
interface Key {
    record Point(int x, String label) {}

    final class Thing {}
}
