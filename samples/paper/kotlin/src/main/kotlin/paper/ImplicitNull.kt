package paper

import byteback.annotations.Contract.*

/** `!!` throws on `null`, and so does a parameter that Java callers leave `null`. Safe calls do not. */
object ImplicitNull {
    class Cell(var value: Int, val next: Cell?)

    @Predicate fun missing(cell: Cell?) = cell == null
    @Predicate fun present(cell: Cell?) = cell != null
    @Predicate fun secondOrZero(cell: Cell?, result: Int) = result == (cell?.next?.value ?: 0)

    @Return(`when` = "present")
    @Raise(exception = NullPointerException::class, `when` = "missing")
    fun clear(cell: Cell) {
        cell.value = 0
    }

    @Return @Ensure("secondOrZero")
    fun secondByCatching(cell: Cell?) =
        try {
            cell!!.next!!.value
        } catch (e: NullPointerException) {
            0
        }

    @Return @Ensure("secondOrZero")
    fun secondByTesting(cell: Cell?): Int {
        val second = cell?.next
        return if (second == null) 0 else second.value
    }
}
