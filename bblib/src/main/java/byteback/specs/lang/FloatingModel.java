package byteback.specs.lang;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;

/** The operations of IEEE 754 that Java has no operator for. The verifier defines them. */
abstract class FloatingModel {
    @Pure @Reads({}) static native double floorOf(double a);
    @Pure @Reads({}) static native double ceilOf(double a);
    @Pure @Reads({}) static native double rintOf(double a);
    @Pure @Reads({}) static native double sqrtOf(double a);

    /** The nearest whole number, and the greater one of two. Adding a half first would round twice. */
    @Pure static double nearest(double a) { return a - floorOf(a) >= 0.5 ? ceilOf(a) : floorOf(a); }
}
