/** Contracts for {@code java.math}. */
package byteback.specs.math;
