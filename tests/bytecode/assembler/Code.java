package assembler;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The instructions that become the body of a method declared {@code native}. README.md has the syntax. */
@Target(ElementType.METHOD)
public @interface Code {
    String value();
}
