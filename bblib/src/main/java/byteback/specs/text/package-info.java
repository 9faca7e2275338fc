/** Contracts for the classes that join, scan and encode text. */
package byteback.specs.text;
