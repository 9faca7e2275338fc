// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** `Object.clone` makes an instance without a constructor, and the invariant speaks of `this`. */
public class ClonedIdentity {
    static final class Wheel {
        final Car car;

        Wheel(Car car) { this.car = car; }
    }

    @Invariant("ownsWheel")
    static class Car implements Cloneable {
        final Wheel wheel = new Wheel(this);

        @Predicate boolean ownsWheel() { return wheel != null && wheel.car == this; }
        @Predicate boolean yes(boolean result) { return result; }

        @Return @Ensure("yes") boolean isLinked() { return wheel.car == this; }

        Car copy() throws CloneNotSupportedException { return (Car) super.clone(); }
    }

    // Breaks `Car.isLinked`, which gives false.
    public static void main(String[] args) throws Exception { System.out.println(new Car().copy().isLinked()); }
}
