package cases

import byteback.annotations.Contract.*

// Any client may leave an argument out, so the default values are proved although nothing here does.

@Predicate fun isCount(count: Int) = count > 0
@Predicate fun hasCount(count: Int, half: Int) = count > 0
@Predicate fun hasHalf(count: Int, half: Int) = half > 0

@Require("isCount") @Return
fun halve(count: Int) = count / 2

// verdict: DefaultValuesKt.careless$default failed
fun careless(count: Int, half: Int = halve(count)) = half // finding: precondition

// verdict: DefaultValuesKt.requiring$default verified
@Require("hasCount")
fun requiring(count: Int, half: Int = halve(count)) = half

// verdict: DefaultValuesKt.requiringOther$default failed
@Require("hasHalf")
fun requiringOther(count: Int, half: Int = halve(count)) = half // finding: precondition

// verdict: DefaultValuesKt.claiming$default failed
fun claiming(count: Int, half: Int = run { assertion(count > 0); 1 }) = half // finding: assertion

// verdict: Portion.<init> failed trivial
class Portion(val half: Int = halve(0)) // finding: precondition

open class Stock(@JvmField var level: Int) {
    @Predicate fun isFilled() = level > 0
    @Predicate fun isFilled(amount: Int) = level > 0

    @Require("isFilled") fun top() = level

    // verdict: Stock.take$default verified
    @Require("isFilled") open fun take(amount: Int = top()) = amount

    // The precondition holds only after the default value has made it so.
    // verdict: Stock.refill$default failed
    @Require("isFilled") fun refill(amount: Int = top().also { level = 1 }) = amount // finding: precondition
}
