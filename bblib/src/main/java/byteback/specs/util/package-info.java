/** Contracts for {@code java.util}. */
package byteback.specs.util;
