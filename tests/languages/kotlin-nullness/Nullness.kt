package nullness

import byteback.annotations.Contract.*
import java.util.function.Supplier

@Return
fun okParameter(text: String): Int = text.length

@Return
fun badAsserted(text: String?): Int = text!!.length // finding: return

@Return
fun okTested(text: String?): Int = text?.length ?: 0

// Only the metadata has the types of a private function, and type arguments.
@Return
private fun okPrivate(text: String): Int = text.length

@Return
fun okElements(names: List<String>): Int {
    var letters = 0
    for (name in names) letters += name.length
    return letters
}

@Return
fun badElements(names: List<String?>): Int {
    var letters = 0
    for (name in names) letters += name!!.length // finding: return
    return letters
}

fun okReadOnly(names: List<String>): List<String?> = names

fun okCollections(names: List<String?>): Map<Int, List<String>> = names.filterNotNull().map { it.trim() }.groupBy { it.length }

// The compiler lets a platform type pass.
fun badPlatformType(): Int = System.getProperty("user.dir").length // finding: nullness

fun badPlatformElement(): List<String> = java.util.Collections.singletonList(System.getenv("HOME")) // finding: nullness

@Suppress("UNCHECKED_CAST")
fun badUnfilled(count: Int): Array<String> = arrayOfNulls<String>(count) as Array<String> // finding: nullness

fun okFilled(count: Int): Array<String> = Array(count) { "x" }

fun withDefault(first: String, second: String = "x"): Int = first.length + second.length

fun okDefault(text: String): Int = withDefault(text)

fun okCaptured(text: String): Supplier<String> {
    var last = text
    listOf("x").stream().forEach { last = it }
    return object : Supplier<String> {
        override fun get(): String = text + last.trim()
    }
}

class Holder<T>(private val value: T) {
    fun okValue(): T = value
}

fun okHeld(holder: Holder<String>): String = holder.okValue()

data class Person(val name: String, val email: String? = null) {
    private val initials: String by lazy { name.take(2) }

    fun okCopy(): Person = copy(email = initials + PREFIX)

    companion object {
        private val PREFIX = "x".trim()
    }
}

enum class Colour(val code: String) { RED("r"), GREEN("g") }

fun okWhen(colour: Colour): String = when (colour) {
    Colour.RED -> Colour.GREEN.code
    Colour.GREEN -> colour.code
}

class Service {
    lateinit var host: String

    @Return
    fun okLateinit(): Int = host.length
}

abstract class Base {
    init { describe() }

    abstract fun describe(): Int
}

// verdict: Derived.<init> failed
class Derived(private val name: String) : Base() {
    override fun describe(): Int = name.length
}
