/**
 * Models of the library's methods that take a function. Each allows all that the real method may do, and leaves to
 * {@link byteback.specs.Any} what it does not know.
 */
package byteback.specs.models;
