/** Contracts for the part of Kotlin's standard library that its compiler calls, and for ranges. */
package byteback.specs.kotlin;
