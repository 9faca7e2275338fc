package cases

import byteback.annotations.Contract.*
import byteback.annotations.Special.old

const val CAPACITY = 10
val spare = 3
var used = 0

@Predicate fun hasRoom() = used in 0 until CAPACITY
@Predicate fun tookOne() = used == old(used) + 1 && used <= CAPACITY

@Require("hasRoom") @Return @Ensure("tookOne")
fun okTake() {
    used++
}

@Require("hasRoom") @Return @Ensure("tookOne")
fun badTake() {
    used += spare
} // finding: postcondition

fun okCallsWithRoom() {
    used = spare
    okTake()
    assertion(used == 4)
}

fun badCallsWithoutRoom() {
    used = CAPACITY
    okTake() // finding: precondition
}

@Predicate fun Int.atLeastBoth(other: Int, result: Int) = result >= this && result >= other

@Return @Ensure("atLeastBoth")
fun Int.okExtension(other: Int) = maxOf(this, other)

@Return @Ensure("atLeastBoth")
fun Int.badExtension(other: Int) = minOf(this, other) // finding: postcondition

@Predicate fun isPresent(name: String?) = name != null

@Require("isPresent") @Return
fun okNonNullParameter(name: String) = name.length

// Java code can pass null, and the compiler's check then throws.
@Return
fun badNonNullParameter(name: String) = name.length // finding: return

@Predicate fun isYes(word: String?) = word == "yes"

@Require("isYes")
fun okStringEquality(word: String?) {
    assertion(word != null && word != "no")
}

@Require("isYes")
fun badStringEquality(word: String?) {
    assertion(word === "yes") // finding: assertion
}
