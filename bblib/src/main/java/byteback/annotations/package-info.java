/**
 * The language in which contracts are written for ByteBack, from Java, Kotlin or Scala.
 *
 * <p>{@link byteback.annotations.Contract} has the annotations and the ghost statements. The other classes are for
 * specification expressions: predicates, the pure methods that they call, and the arguments of ghost statements.
 */
package byteback.annotations;
