package oracle.scenes;

/** Static state that keeps one value. In {@code put}, {@code #} stands for the value. */
record Store(String put, String get) {
    static Store of(Draft draft, String type) {
        String name = draft.name("kept");
        String cast = "((" + type + ") " + name;
        switch (draft.choices.pick("store", "field:4 object list:3 array map holder")) {
            case "object":
                draft.top.add("static Object " + name + ";");
                return new Store(name + " = #;", cast + ")");
            case "list":
                draft.top.add("static final ArrayList<Object> " + name + " = new ArrayList<>();");
                return new Store(name + ".add(#);", cast + ".get(" + name + ".size() - 1))");
            case "array":
                draft.top.add("static final Object[] " + name + " = new Object[1];");
                return new Store(name + "[0] = #;", cast + "[0])");
            case "map":
                draft.top.add("static final HashMap<String, Object> " + name + " = new HashMap<>();");
                return new Store(name + ".put(\"key\", #);", cast + ".get(\"key\"))");
            case "holder":
                String holder = draft.member("Slot", "static class #<T> { T value; }");
                draft.top.add("static final " + holder + "<" + type + "> " + name + " = new " + holder + "<>();");
                return new Store(name + ".value = #;", name + ".value");
            default:
                draft.top.add("static " + type + " " + name + ";");
                return new Store(name + " = #;", name);
        }
    }

    String put(String value) {
        return Part.on(put, value);
    }
}
