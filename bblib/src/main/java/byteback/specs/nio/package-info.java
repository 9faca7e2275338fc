/** Contracts for buffers. */
package byteback.specs.nio;
