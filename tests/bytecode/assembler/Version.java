package assembler;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The class file version that replaces the compiler's, as one of ASM's constants. */
@Target(ElementType.TYPE)
public @interface Version {
    int value();
}
