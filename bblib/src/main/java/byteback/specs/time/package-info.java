/** Contracts for {@code java.time}, and for the older dates of {@code java.util}. */
package byteback.specs.time;
