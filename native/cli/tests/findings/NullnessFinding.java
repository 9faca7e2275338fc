class NullnessFinding {
    @interface Nullable {}

    static int size(@Nullable String name) {
        return name.length();
    }
}
