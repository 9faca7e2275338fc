package paper

import byteback.annotations.Contract._

/** The accessors of a `null` object throw. */
object ImplicitNull {
  final class Cell(var value: Int, val next: Cell)

  @Predicate def missing(cell: Cell): Boolean = cell == null
  @Predicate def present(cell: Cell): Boolean = cell != null

  @Predicate def secondOrZero(cell: Cell, result: Int): Boolean =
    result == (if (cell == null || cell.next == null) 0 else cell.next.value)

  @Return(when = "present")
  @Raise(exception = classOf[NullPointerException], when = "missing")
  def clear(cell: Cell): Unit = cell.value = 0

  @Return @Ensure("secondOrZero")
  def secondByCatching(cell: Cell): Int =
    try cell.next.value
    catch { case _: NullPointerException => 0 }

  @Return @Ensure("secondOrZero")
  def secondByTesting(cell: Cell): Int =
    if (cell != null && cell.next != null) cell.next.value else 0
}
