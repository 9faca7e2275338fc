package cases

import byteback.annotations.Binding.integer
import byteback.annotations.Contract.*
import byteback.annotations.Quantifier.forall

fun interface Outlet<in T> {
    @Return fun put(value: T)
}

class TextOutlet : Outlet<String?> {
    override fun put(value: String?) {}
}

@Predicate fun plugged(outlet: Outlet<String?>?) = outlet != null

@Require("plugged") @Return
fun okDeclaredOutlet(outlet: Outlet<String?>) = outlet.put("a")

@Return
fun okMadeOutlet() = okDeclaredOutlet(TextOutlet())

// Always breaks, in the bridge.
@Suppress("UNCHECKED_CAST") @Return
fun badUncheckedOutlet() = (TextOutlet() as Outlet<Any>).put(1) // finding: return

// Always breaks, on the way into the lambda.
@Suppress("UNCHECKED_CAST") @Return
fun badUncheckedLambda() = (Outlet<String?> {} as Outlet<Any>).put(1) // finding: return

fun interface Rung {
    @Predicate fun higher(x: Int, result: Int) = result >= x

    @Pure @Return @Ensure("higher") fun above(x: Int): Int
}

@Predicate fun notLower(x: Int, result: Int) = result >= x

@Pure @Return @Ensure("notLower")
tailrec fun climb(x: Int): Int = if (x >= 0) x else climb(x)

fun okRung() = Rung { x -> if (x < 0) 0 else x }

// It never returns for x = -1.
fun illRung() = Rung { x -> climb(x) } // finding: specification

@Predicate fun impossible(n: Int, result: Boolean) = false

// `or` runs both operands.
@Pure @Return @Ensure("impossible")
fun alternates(n: Int): Boolean = (n <= 0) or !alternates(n - 1)

// Breaks for n = 0.
fun badEagerOr(n: Int) = assertion(alternates(n) == alternates(n) && n > 0) // finding: assertion

open class Gap(@JvmField val size: Int) {
    @Predicate fun wide(result: Int) = width > 0

    // Breaks for size = 0: a getter's contract must not help to prove itself.
    // verdict: Gap.getWidth failed
    @get:Ensure("wide") open val width: Int = size // finding: postcondition
}

@Predicate fun divisible(a: Int, b: Int) = b != 0

@Pure @Require("divisible") @Return
fun quotient(a: Int, b: Int) = a / b

class Share(private val parts: Int) : Comparable<Share?> {
    // Breaks for parts = 0, when the library sorts it.
    // verdict: Share.compareTo failed
    @Pure override fun compareTo(other: Share?) = quotient(1, parts) // finding: precondition
}

interface Audit {
    fun passes(a: IntArray?): Boolean
}

class Quantifying : Audit {
    // verdict: Quantifying.passes invalid
    @Pure override fun passes(a: IntArray?): Boolean {
        val k = integer()
        return forall(k, a!![k] > 0)
    }
}

@Predicate fun filled(view: List<Int>?, cells: IntArray?) = view != null && view.size > 0 && cells != null

// Breaks for cells = {0} and view = cells.asList().
@Require("filled")
fun badViewOfInts(view: List<Int>, cells: IntArray) {
    val before = view[0]
    cells[0] = 1
    assertion(view[0] == before) // finding: assertion
}

// Always throws ClassCastException.
@Suppress("UNCHECKED_CAST")
@Return fun badCompareText() = ("a" as Comparable<Any>).compareTo(1) // finding: return

@Suppress("UNCHECKED_CAST")
@Return fun okCompareText() = ("a" as Comparable<Any>).compareTo("b")

interface Promising {
    @Predicate fun isAbove(x: Int) = x > 0
    @Ensure("isAbove") fun apply(x: Int): Int
}

interface Unpromising {
    @Pure fun apply(x: Int): Int
}

fun interface Joined : Promising, Unpromising

@Predicate fun isAbove(x: Int) = x > 0
@Pure @Ensure("isAbove") fun spinBelow(x: Int): Int = if (x > 0) x else spinBelow(x)

// Specifications would learn from it that every number is positive.
fun illJoined() = Joined { spinBelow(it) } // finding: specification

object Badge

// `badge` only reads a field, as a generated getter does, but a lambda may take its place.
interface Badged {
    fun badge(): Any = Badge
}

fun interface Rebadged : Badged {
    override fun badge(): Any
}

@JvmField var badgesIssued = 0

fun issuing(): Badged = Rebadged { badgesIssued++ }

@Pure fun badgeOf(holder: Badged) = holder.badge()

fun showTwice(holder: Badged) {
    for (round in 0..1) badgeOf(holder)
}

fun badGetterOfInterface(holder: Badged) {
    badgesIssued = 0
    showTwice(holder)
    assertion(badgesIssued == 0) // finding: assertion
}
