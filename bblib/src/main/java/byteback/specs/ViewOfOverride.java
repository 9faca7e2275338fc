package byteback.specs;

import java.util.List;

/** Stands for any view by the library of a list whose methods are a user's. It has no instances. */
abstract class ViewOfOverride implements List<Object> {
    private ViewOfOverride() {}
}
