/**
 * Contracts for {@code java.util.Arrays}, with a class for each type of element. Java has no generics over primitive
 * types, so the build makes their classes from {@code src/main/templates/ArraysSpec.java.in}.
 */
package byteback.specs.arrays;
