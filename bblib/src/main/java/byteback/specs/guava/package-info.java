/** Contracts for Guava. */
package byteback.specs.guava;
