/** Contracts for atomics, locks and threads, as one thread sees them. */
package byteback.specs.concurrent;
