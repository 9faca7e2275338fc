package paper

import byteback.annotations.Contract._
import byteback.annotations.Operator.implies

/** Euclid's algorithm by subtraction, against its recursive definition. */
object Gcd {
  @Pure def gcdOf(a: Int, b: Int): Int =
    if (a == b) a else if (a > b) gcdOf(a - b, b) else gcdOf(a, b - a)

  @Predicate def positive(a: Int, b: Int): Boolean = a > 0 && b > 0
  @Predicate def notPositive(a: Int, b: Int): Boolean = !positive(a, b)

  @Predicate def isGcd(a: Int, b: Int, result: Int): Boolean =
    implies(positive(a, b), result > 0 && result == gcdOf(a, b))

  @Raise(exception = classOf[IllegalArgumentException], when = "notPositive")
  @Return(when = "positive")
  @Ensure("isGcd")
  def gcd(a: Int, b: Int): Int = {
    require(a >= 1 && b >= 1)
    var x = a
    var y = b
    while (x != y) {
      invariant(x > 0 && y > 0)
      invariant(gcdOf(x, y) == gcdOf(a, b))
      if (x > y) x -= y else y -= x
    }
    x
  }
}
