/** Contracts for {@code java.util.Arrays}, with a class for each type of element. */
package byteback.specs.arrays;
