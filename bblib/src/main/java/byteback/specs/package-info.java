/**
 * The model in which the contracts of the standard libraries are written. The contracts are in the subpackages.
 *
 * <p>Nothing here is meant to run. A {@code native} method is a function of which the verifier knows only the
 * postconditions, and the tests give each one its real meaning.
 */
package byteback.specs;
