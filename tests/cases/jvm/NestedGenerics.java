package jvm;

import static byteback.annotations.Contract.*;

/** The time to read a type must not double with each level. */
public class NestedGenerics {
    static final class Box<T> { T held; }

    static Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<
        Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<String>>>>>>>>>>>>>>>>>>>>>>>>>>>>>> deep;

    @Return static Box<?> okInner() { return deep == null ? null : deep.held; }

    // Breaks for a box that holds another.
    @Return static String badText(Box<?> box) { return box == null ? null : (String) box.held; }
}
