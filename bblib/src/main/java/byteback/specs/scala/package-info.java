/** Contracts for the part of Scala's standard library that its compilers call. */
package byteback.specs.scala;
