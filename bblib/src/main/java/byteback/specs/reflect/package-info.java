/** Contracts for the methods that describe classes and their members. */
package byteback.specs.reflect;
