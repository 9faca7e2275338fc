/**
 * Contracts for {@code java.util.Arrays}, with a class for each type of element. The classes repeat each other, since
 * Java has no generics over primitive types. The tests hold every stub of each against the JDK.
 */
package byteback.specs.arrays;
