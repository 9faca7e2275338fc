/** Contracts for loggers, whose handlers are assumed to behave. */
package byteback.specs.logging;
