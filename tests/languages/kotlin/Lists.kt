package cases

import byteback.annotations.Binding.integer
import byteback.annotations.Contract.*
import byteback.annotations.Quantifier.forall

object Lists {
    @Predicate fun present(names: List<String>?) = names != null
    @Predicate fun present(s: String?) = s != null

    // Java code can pass a list with a null in it.
    @Predicate fun full(items: List<Any?>?): Boolean {
        val k = integer()
        return items != null && forall(k, k < 0 || k >= items.size || items[k] != null)
    }

    @Require("present") @Return
    fun okFirst(names: List<String>) = if (names.isEmpty()) names.lastOrNull() else names.first()

    @Require("present") @Return
    fun badFirst(names: List<String>) = names.first() // finding: return

    @Require("full") @Return
    fun okMapped(names: List<String>) = names.map { it.length }.take(3).toList()

    @Require("present") @Return
    fun badMapped(names: List<String>) = names.map { it.length } // finding: return

    @Require("full") @Return
    fun okFiltered(names: List<String>) = names.filter { it.isNotBlank() }.joinToString(", ")

    @Require("full") @Return
    fun okCounted(names: List<String>) = names.count { it.isEmpty() }

    @Require("full") @Return
    fun okIndexed(names: List<String>) = names.mapIndexed { index, name -> index + name.length }

    @Require("full") @Return
    fun okSum(amounts: List<Int>) = amounts.sum()

    @Require("full") @Return
    fun badTake(amounts: List<Int>) = amounts.take(amounts.size - 1) // finding: return

    @Require("full") @Return
    fun badJoined(items: List<Any>) = items.joinToString() // finding: return

    @Require("present") @Return
    fun okFields(s: String) = s.split(",").map { it.trim() }.size + s.split('=').first().length

    @Require("present") @Return
    fun badFields(s: String) = s.split(",")[1] // finding: return

    @Require("present") @Return
    fun okTable(s: String) = mapOf("a" to 1, "b" to 2)[s] ?: setOf("x", "y").size

    @Return
    fun badTable() = mapOf("a" to 1)["b"]!! // finding: return
}
