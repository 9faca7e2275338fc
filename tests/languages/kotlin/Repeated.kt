package cases

import byteback.annotations.Contract.*

object Repeated {
    @Predicate fun above(x: Int) = x > -100
    @Predicate fun below(x: Int) = x < 100
    @Predicate fun one(x: Int) = x == 1
    @Predicate fun two(x: Int) = x == 2
    @Predicate fun small(x: Int) = x < 1
    @Predicate fun large(x: Int) = x > 2
    @Predicate fun natural(x: Int, result: Int) = result >= 0
    @Predicate fun bounded(x: Int, result: Int) = result < 100

    @Require("above") @Require("below") @Ensure("natural") @Ensure("bounded")
    fun okBoth(x: Int) = if (x < 0) -x else x

    @Require("above") @Require("below") @Ensure("natural") @Ensure("bounded")
    fun badFirstEnsure(x: Int) = x // finding: postcondition

    @Require("above") @Require("below") @Ensure("natural") @Ensure("bounded")
    fun badSecondEnsure(x: Int) = x + 100 // finding: postcondition

    fun badFirstRequire() = okBoth(-100) // finding: precondition

    fun badSecondRequire() = okBoth(100) // finding: precondition

    @Raise(exception = IllegalStateException::class, `when` = "one")
    @Raise(exception = IllegalArgumentException::class, `when` = "two")
    @Return(`when` = "small") @Return(`when` = "large")
    fun okOutcomes(x: Int) {
        check(x != 1)
        require(x != 2)
    }

    @Raise(exception = IllegalStateException::class, `when` = "one")
    @Raise(exception = IllegalArgumentException::class, `when` = "two")
    fun badSecondRaise(x: Int) {
        check(x != 1)
    } // finding: raise

    @Return(`when` = "small") @Return(`when` = "large")
    fun badSecondReturn(x: Int) {
        check(x != 3) // finding: return
    }
}

@Invariant("lowIsNatural") @Invariant("isOrdered")
class Interval {
    private var low = 0
    private var high = 0

    @Predicate fun lowIsNatural() = low >= 0
    @Predicate fun isOrdered() = low <= high

    fun okCollapse() {
        high = low
    }

    fun badSecondInvariant() {
        high = 0
    } // finding: class-invariant
}
