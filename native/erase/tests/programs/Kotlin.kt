import byteback.Spec.ensures
import byteback.Spec.requires
import byteback.annotations.Binding
import byteback.annotations.Contract.*
import byteback.annotations.Operator.*
import byteback.annotations.Quantifier.*

var effects = 0

fun <T> counted(value: T): T = value.also { effects++ }

inline fun twice(x: Int): Int {
    assertion(counted(x) > 0 && x < 9)
    return 2 * x
}

fun sum(values: IntArray, name: String?): Int {
    requires(counted(values.size) in 1..values[9])
    ensures { r: Int -> counted(r) > values.size }
    val k = Binding.integer()
    var sum = 0
    for (i in values.indices) {
        invariant(forall(k, values[k - 1] in 0..9))
        invariant(sum >= 0 && (name?.length ?: counted(0)) > 0)
        invariant(when { sum > 0 -> counted(true); else -> values.all { counted(it) > 0 } })
        sum += twice(values[i])
    }
    val kept = counted(sum)
    assertion(kept > 0)
    return if (lt(sum, 3)) 0 else sum
}

class Listed(values: IntArray) {
    val list = ArrayList<Any>()

    init {
        list.add(Any())
        requires(values.size in 1..5)
    }
}

fun main() {
    println(Listed(IntArray(1)).list.size)
    println("${sum(intArrayOf(1, 2), null)} $effects")
}
