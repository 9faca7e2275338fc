/** Contracts for {@code java.lang} and for printing. */
package byteback.specs.lang;
