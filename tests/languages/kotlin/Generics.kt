package cases

import byteback.annotations.Contract.*

class Crate<T>(val item: T)

object Generics {
    @Return
    fun okOwnClass(crate: Crate<Crate<String?>?>?): String? = crate?.item?.item

    @Return
    fun badOwnClass(crate: Crate<Any?>?): String? = crate?.item as String? // finding: return

    fun okLoop(groups: Map<Int, List<String>>) {
        for ((_, names) in groups) {
            val first: Any? = names.firstOrNull()
            assertion(first == null || first is String)
        }
    }

    fun okInlinedChain(crates: List<Crate<String>>) {
        val first: Any? = crates.filter { it.item != "" }.map { it.item }.sorted().first()
        assertion(first == null || first is String)
    }

    fun okMutable(name: String) {
        val byLength = mutableMapOf<Int, MutableList<String>>()
        byLength.getOrPut(name.length) { mutableListOf() }.add(name)
        val first: Any? = byLength.getValue(name.length)[0]
        assertion(first == null || first is String)
    }

    fun okFiltered(things: List<Any>) {
        val first: Any? = things.filterIsInstance<String>().first()
        assertion(first == null || first is String)
    }

    fun okSequence(names: List<String>) {
        val first: Any? = names.asSequence().map { Crate(it) }.first().item
        assertion(first == null || first is String)
    }
}

object KotlinPolluter {
    @Suppress("UNCHECKED_CAST")
    fun badCast() {
        val names = mutableListOf<String>()
        val alias: Any = names
        (alias as MutableList<Int>).add(7)
        val first: Any? = names.first()
        assertion(first == null || first is String) // finding: assertion
    }
}
